import type { FuelDirection, FuelLoad, Prisma } from '@fisc/db';
import { maskedTin, toDollars } from '@fisc/ledger';
import { billKey } from '@fisc/programs';
import { costly } from '../graphql/budget.js';
import { builder, defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { filter } from '../lists/filters.js';
import { byArrival, defineList, sortedBy } from '../lists/list.js';
import { SourceLocation, sourceOf } from '../transmissions/source-location.js';

/** Gallons are kept in hundredths, and written as money is: `"7950.00"`. */
export function showGallons(hundredths: bigint | null): string | null {
  return hundredths === null ? null : toDollars(hundredths);
}

const Direction = defineEnum<FuelDirection>('FuelDirection', 'What a load was to its filer.', {
  RECEIPT: 'Fuel that it took in.',
  DISBURSEMENT: 'Fuel that it gave out.',
  DELIVERY: 'Fuel that it carried.',
  DIVERSION: 'Fuel that went to another state than its papers say.',
});

const parties = {
  carrier: 'Who hauled it.',
  seller: 'Who sold it.',
  buyer: 'Who bought it.',
  positionHolder: 'Who owned it in the terminal.',
  consignor: 'Who hired the carrier.',
} as const;

interface Business {
  readonly name: string | null;
  readonly tinLastFour: string | null;
}

function businessOf(load: FuelLoad, party: keyof typeof parties): Business | null {
  const [name, tinLastFour] = [load[`${party}Name`], load[`${party}LastFour`]];
  return (name ?? tinLastFour) === null ? null : { name, tinLastFour };
}

const BusinessType = builder.objectRef<Business>('FuelBusiness').implement({
  description: 'A business that a load names.',
  fields: (t) => ({
    name: t.exposeString('name', { nullable: true, description: 'As the filer wrote it.' }),
    maskedTin: t.string({
      nullable: true,
      description: 'The last four digits of its TIN. The rest is not kept.',
      resolve: ({ tinLastFour }) => tinLastFour && maskedTin({ tinLastFour }),
    }),
  }),
});

const texts = {
  productName: "The product's name, if its code is a uniform one.",
  mode: 'How it moved, such as `Truck`.',
  billOfLading: 'The number of its shipping paper, as written.',
  originTerminal: 'The control number of the terminal that it left.',
  destinationTerminal: 'The control number of the terminal that it went to.',
  origin: 'The city and state that it left.',
  destination: 'The city and state that it went to.',
  diversionNumber: 'The number under which its diversion was registered.',
} as const;

const measures = {
  netGallons: 'Gallons at 60 °F, such as `"7950.00"`.',
  grossGallons: 'Gallons as metered.',
  billedGallons: 'Gallons as invoiced.',
} as const;

function mapped<Name extends string, Field>(
  descriptions: Readonly<Record<Name, string>>,
  field: (name: Name, description: string) => Field,
): Record<string, Field> {
  const entries = Object.entries<string>(descriptions);
  return Object.fromEntries(entries.map(([name, text]) => [name, field(name as Name, text)]));
}

defineRecord('FuelLoad', {
  description: 'One movement of fuel, as one filer reports it. Negative gallons back a load out.',
  permission: 'READ_LEDGER',
  links: { taxReturn: { to: 'TaxReturn', by: 'returnId', description: 'Its report.' } },
  fields: (t) => ({
    schedule: t.exposeString('schedule', { description: "Its schedule's code." }),
    scheduleName: t.exposeString('scheduleName', { description: "Its schedule's name." }),
    direction: t.expose('direction', { type: Direction, description: 'Which way it moved.' }),
    product: t.exposeString('product', { description: "The product's code, such as `065`." }),
    date: t.expose('date', { type: 'Date', nullable: true, description: 'The day that it moved.' }),
    ...mapped(texts, (name, description) =>
      t.string({ nullable: true, description, resolve: (load) => load[name] }),
    ),
    ...mapped(measures, (name, description) =>
      t.string({ nullable: true, description, resolve: (load) => showGallons(load[name]) }),
    ),
    ...mapped(parties, (name, description) =>
      t.field({
        type: BusinessType,
        nullable: true,
        description,
        resolve: (load) => businessOf(load, name),
      }),
    ),
    source: t.field({
      type: SourceLocation,
      nullable: true,
      description: 'Its line in the file that it came in.',
      async resolve({ returnId, line }, _, { rows }) {
        const { transmissionId } = await rows.get('TaxReturn', returnId);
        return sourceOf({ transmissionId, line, lastLine: line });
      },
    }),
  }),
});

type Where = Prisma.FuelLoadWhereInput;

const asCode = (text: string): string => text.toUpperCase().replace(/[^A-Z\d]/g, '');

const narrowing = {
  schedule: 'Only those of the schedule with this code.',
  product: 'Only those of the product with this code.',
  billOfLading: 'Only those of this bill of lading, however it is padded or punctuated.',
} as const;

const conditions: Record<keyof typeof narrowing, (text: string) => Where> = {
  schedule: (text) => ({ schedule: asCode(text) }),
  product: (text) => ({ product: asCode(text).padStart(3, '0') }),
  billOfLading: (text) => ({ billKey: billKey(text) }),
};

defineList('FuelLoad', {
  permission: 'READ_LEDGER',
  orders: {
    ...byArrival,
    ...sortedBy('SCHEDULE', 'schedule', 'schedule code'),
    ...sortedBy('PRODUCT', 'product', 'product code'),
  },
  filters: mapped(narrowing, (name, description) =>
    filter<'String', Where>('String', description, conditions[name]),
  ),
}).addTo('TaxReturn', 'fuelLoads', {
  by: 'returnId',
  description: 'The loads of a fuel report.',
  defaults: { orderBy: 'OLDEST' },
});

type Totals = Pick<FuelLoad, keyof typeof measures> & { readonly count: number };

const TotalsType = builder.objectRef<Totals>('FuelLoadTotals').implement({
  description: "The sum of some of a report's loads. A measure that none gives is null.",
  fields: (t) => ({
    count: t.exposeInt('count', { description: 'How many loads there are.' }),
    ...mapped(measures, (name, description) =>
      t.string({ nullable: true, description, resolve: (totals) => showGallons(totals[name]) }),
    ),
  }),
});

builder.objectField('TaxReturn', 'fuelTotals', (t) =>
  t.field({
    type: TotalsType,
    nullable: true,
    description: 'The gallons of its loads that pass the filters. Null unless it is a fuel report.',
    extensions: costly,
    args: {
      schedule: t.arg.string({ description: narrowing.schedule }),
      product: t.arg.string({ description: narrowing.product }),
      billOfLading: t.arg.string({ description: narrowing.billOfLading }),
    },
    async resolve({ id }, args, { ledger, rows }) {
      if ((await rows.all('FuelReport', 'returnId', id)).length === 0) return null;
      const given = (Object.keys(narrowing) as (keyof typeof narrowing)[]).flatMap((name) => {
        const text = args[name];
        return text == null ? [] : conditions[name](text);
      });
      const { _count: count, _sum: sums } = await ledger.db.fuelLoad.aggregate({
        where: { returnId: id, AND: given },
        _count: true,
        _sum: { netGallons: true, grossGallons: true, billedGallons: true },
      });
      return { count, ...sums };
    },
  }),
);

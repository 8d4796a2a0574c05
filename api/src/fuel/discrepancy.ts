import type { FuelLoad } from '@fisc/db';
import type { FuelDiscrepancy, FuelFinding, FuelParty } from '@fisc/exchange';
import type { FuelPartyStatus, FuelSide } from '@fisc/exchange';
import { toDollars } from '@fisc/ledger';
import { productName } from '@fisc/programs';
import { builder, defineEnum } from '../graphql/builder.js';
import type { Rows } from '../graphql/rows.js';
import { showGallons } from './fuel-load.js';

export const PartyType = defineEnum<FuelParty>('FuelParty', 'Who reports a load.', {
  TERMINAL: 'The operator of the terminal.',
  SUPPLIER: 'The supplier.',
  CARRIER: 'The carrier.',
});

export const FindingType = defineEnum<FuelFinding>('FuelFinding', 'How reports disagree.', {
  OMITTED: 'A party has filed for the month, and left the load out.',
  NOT_FILED: 'A party that should report the load has not filed for the month.',
  GALLONS_DIFFER: 'Those that report it differ by more than the tolerance.',
});

const StatusType = defineEnum<FuelPartyStatus>('FuelPartyStatus', 'What a party says of a load.', {
  REPORTED: 'It reports the load.',
  OMITTED: 'It has filed for the month, without the load.',
  NOT_FILED: 'It has not filed for the month.',
  NOT_EXPECTED: 'None is named, or it files no such report with this agency.',
});

/** A bill may have any number of lines, and the first ones are enough to lead to them. */
const loadsShown = 100;

function loadsOf(rows: Rows, { loadIds }: FuelDiscrepancy): Promise<FuelLoad[]> {
  return Promise.all(loadIds.slice(0, loadsShown).map((id) => rows.get('FuelLoad', id)));
}

interface Side extends FuelSide {
  readonly of: FuelDiscrepancy;
}

async function ownLoads(rows: Rows, side: Side): Promise<FuelLoad[]> {
  return (await loadsOf(rows, side.of)).filter(({ reportedAs }) => reportedAs === side.party);
}

/** The filer's name if it reports the load, and else the name that others give it. */
async function nameOf(rows: Rows, side: Side): Promise<string | null> {
  const [own] = await ownLoads(rows, side);
  if (own) {
    const { periodId } = await rows.get('TaxReturn', own.returnId);
    return (await rows.get('Account', (await rows.get('Period', periodId)).accountId)).name;
  }
  const naming = await rows.find('FuelLoad', side.namedBy);
  if (!naming || side.party === 'CARRIER') return naming?.carrierName ?? null;
  return naming.reportedAs === 'TERMINAL' ? naming.positionHolderName : naming.sellerName;
}

const SideType = builder.objectRef<Side>('FuelSide').implement({
  description: 'What one kind of party says of a load.',
  fields: (t) => ({
    status: t.expose('status', { type: StatusType, description: 'Whether it reports the load.' }),
    name: t.string({
      nullable: true,
      description: "Its account's name, or the name that the other reports give it.",
      resolve: (side, _, { rows }) => nameOf(rows, side),
    }),
    gallons: t.string({
      nullable: true,
      description:
        'Its net gallons, or else billed or gross, with corrections. Of several filers, the most.',
      resolve: ({ gallons }) => showGallons(gallons),
    }),
    loads: t.field({
      type: ['FuelLoad'],
      description: `Its lines, among the first ${loadsShown} of all parties'.`,
      resolve: (side, _, { rows }) => ownLoads(rows, side),
    }),
  }),
});

builder.objectRef<FuelDiscrepancy>('FuelDiscrepancy').implement({
  description: 'One product on one bill of lading at one terminal, on which reports disagree.',
  fields: (t) => ({
    billOfLading: t.string({
      description: 'As the first report to arrive wrote it.',
      resolve: async (row, _, { rows }) => (await loadsOf(rows, row))[0]?.billOfLading ?? '',
    }),
    date: t.expose('date', { type: 'Date', description: 'The earliest that a report gives.' }),
    product: t.exposeString('productGroup', { description: "The product's rollup code." }),
    productName: t.string({
      nullable: true,
      description: "The product's name, if its code is a uniform one.",
      resolve: ({ productGroup }) => productName(productGroup),
    }),
    terminalNumber: t.exposeString('terminal', {
      nullable: true,
      description: 'The terminal at which it is checked, if any is named.',
    }),
    isArrival: t.exposeBoolean('isArrival', {
      description: 'Whether it went into that terminal, and not out of it.',
    }),
    findings: t.field({
      type: [FindingType],
      description: 'All that is amiss.',
      resolve: ({ findings }) => findings,
    }),
    difference: t.string({
      description: 'The gallons between the highest and the lowest report of it.',
      resolve: ({ difference }) => toDollars(difference),
    }),
    terminal: t.field({
      type: SideType,
      description: "The terminal operator's side.",
      resolve: (of) => ({ ...of.sides.TERMINAL, of }),
    }),
    supplier: t.field({
      type: SideType,
      description: "The supplier's side.",
      resolve: (of) => ({ ...of.sides.SUPPLIER, of }),
    }),
    carrier: t.field({
      type: SideType,
      description: "The carrier's side.",
      resolve: (of) => ({ ...of.sides.CARRIER, of }),
    }),
  }),
});

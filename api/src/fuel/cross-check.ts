import { fuelCrossCheckTotals, fuelDiscrepancies, fuelMonths } from '@fisc/exchange';
import type { FuelCrossCheck, FuelCrossCheckTotals, FuelTotal } from '@fisc/exchange';
import { toDollars } from '@fisc/ledger';
import { costly, veryCostly } from '../graphql/budget.js';
import { builder, defineEnum } from '../graphql/builder.js';
import { clientError } from '../graphql/errors.js';
import { defineConnection } from '../lists/connection.js';
import { readCursor } from '../lists/cursor.js';
import { pageSize, pagingArguments } from '../lists/paging.js';
import { FindingType, PartyType } from './discrepancy.js';

const TotalType = builder.objectRef<FuelTotal>('FuelTotal').implement({
  description: 'Some loads, counted and added up.',
  fields: (t) => ({
    count: t.exposeInt('count', { description: 'How many there are.' }),
    gallons: t.string({
      description: 'Their gallons, such as `"7950.00"`.',
      resolve: ({ gallons }) => toDollars(gallons),
    }),
  }),
});

const TotalsType = builder.objectRef<FuelCrossCheckTotals>('FuelCrossCheckTotals').implement({
  description: "A month's loads by what was found. One load may have several findings.",
  fields: (t) => ({
    checked: t.expose('checked', { type: TotalType, description: 'All of them.' }),
    clear: t.expose('clear', { type: TotalType, description: 'Those with no finding.' }),
    omitted: t.expose('omitted', { type: TotalType, description: 'Those left out of a report.' }),
    notFiled: t.expose('notFiled', { type: TotalType, description: 'Those that await a report.' }),
    differing: t.expose('differing', {
      type: TotalType,
      description: 'Those whose gallons differ. Its gallons are the sum of the differences.',
    }),
  }),
});

const Discrepancies = defineConnection('FuelDiscrepancy', undefined);
const OrderType = defineEnum('FuelDiscrepancyOrder', 'The orders of loads that disagree.', {
  EARLIEST: 'The earliest load comes first.',
  LATEST: 'The latest load comes first.',
});

const CrossCheckType = builder.objectRef<FuelCrossCheck>('FuelCrossCheck').implement({
  description:
    "A month's loads, matched across the terminal, supplier and carrier reports that stand.",
  fields: (t) => ({
    totals: t.field({
      type: TotalsType,
      description: 'The whole month in figures.',
      extensions: veryCostly,
      resolve: (check, _, { ledger }) => fuelCrossCheckTotals(ledger, check),
    }),
    discrepancies: t.field({
      type: Discrepancies,
      description: 'The loads on which the reports disagree, by date and bill of lading.',
      extensions: veryCostly,
      args: {
        finding: t.arg({ type: FindingType, description: 'Only those with this finding.' }),
        missingFrom: t.arg({
          type: PartyType,
          description: 'Only those that this party should report, and does not.',
        }),
        terminal: t.arg.string({
          description: 'Only those at the terminal with this control number.',
        }),
        billOfLading: t.arg.string({
          description: 'Only those of this bill, however it is padded or punctuated.',
        }),
        orderBy: t.arg({ type: OrderType, description: 'The order of the loads.' }),
        ...pagingArguments(t.arg),
      },
      async resolve(check, args, { ledger }) {
        const size = pageSize(args.first);
        const descending = args.orderBy === 'LATEST';
        const sort = { column: 'sortKey', direction: descending ? 'desc' : 'asc' } as const;
        const cursor = args.after == null ? undefined : readCursor(args.after, sort);
        const after = cursor && { sortKey: String(cursor.value), id: cursor.id };
        const { rows, count } = await fuelDiscrepancies(ledger, check, args, {
          size: size + 1,
          after,
          descending,
        });
        return {
          place: { sort, size, cursor },
          rows: () => Promise.resolve(rows.map((row) => ({ ...row }))),
          totals: () => Promise.resolve({ _count: count }),
        };
      },
    }),
  }),
});

builder.queryFields((t) => ({
  fuelCrossCheck: t.field({
    type: CrossCheckType,
    description: 'Sets the fuel reports of a month against each other, load by load.',
    authScopes: { permission: 'READ_LEDGER' },
    args: {
      month: t.arg({ type: 'Date', required: true, description: 'Any day of the month.' }),
      tolerance: t.arg.int({
        defaultValue: 0,
        description: 'The most gallons by which two reports of a load may differ, and still agree.',
      }),
    },
    resolve(_, { month, tolerance }) {
      if ((tolerance ?? 0) < 0)
        throw clientError('BAD_USER_INPUT', '`tolerance` must be 0 or more.');
      return { month, tolerance: BigInt(tolerance ?? 0) * 100n };
    },
  }),
  fuelMonths: t.field({
    type: ['Date'],
    description: 'The first days of the months that have fuel reports, the latest first.',
    authScopes: { permission: 'READ_LEDGER' },
    extensions: costly,
    resolve: (_, __, { ledger }) => fuelMonths(ledger),
  }),
}));

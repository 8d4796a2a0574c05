import { fromDateColumn, type IsoDate } from '@fisc/db';
import { addDays, sum, suspenseFlagDays, todayOf, type Ledger } from '@fisc/ledger';
import { veryCostly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';

interface SuspenseAge {
  readonly label: string;
  readonly overdue: boolean;
  readonly suspendedFrom: IsoDate | null;
  readonly suspendedTo: IsoDate | null;
  readonly count: number;
  readonly amount: bigint;
}

/** The age in days at which each band ends. The last has no end. */
const ends = [7, suspenseFlagDays, 90, undefined];

function labelOf(over: number | undefined, upTo: number | undefined): string {
  if (over === undefined) return `Up to ${upTo} days`;
  return upTo === undefined ? `Over ${over} days` : `${over + 1} to ${upTo} days`;
}

async function agesOf(ledger: Ledger): Promise<SuspenseAge[]> {
  const today = todayOf(ledger);
  const days = await ledger.db.suspenseItem.groupBy({
    by: ['suspendedOn'],
    where: { status: 'OPEN' },
    _count: true,
    _sum: { amount: true },
  });
  return ends.map((upTo, band) => {
    const over = ends[band - 1];
    const suspendedFrom = upTo === undefined ? null : addDays(today, -upTo);
    const suspendedTo = over === undefined ? null : addDays(today, -over - 1);
    const own = days.filter(({ suspendedOn }) => {
      const day = fromDateColumn(suspendedOn);
      return day >= (suspendedFrom ?? day) && day <= (suspendedTo ?? day);
    });
    return {
      label: labelOf(over, upTo),
      overdue: (over ?? 0) >= suspenseFlagDays,
      suspendedFrom,
      suspendedTo,
      count: own.reduce((count, { _count }) => count + _count, 0),
      amount: sum(own.map(({ _sum }) => _sum.amount ?? 0n)),
    };
  });
}

const SuspenseAgeType = builder.objectRef<SuspenseAge>('SuspenseAge').implement({
  description: 'The open suspense items of one age. Given its dates, `suspenseItems` lists them.',
  fields: (t) => ({
    label: t.exposeString('label', { description: 'The age, such as "8 to 30 days".' }),
    overdue: t.exposeBoolean('overdue', { description: 'Whether items so old are flagged.' }),
    suspendedFrom: t.expose('suspendedFrom', {
      type: 'Date',
      nullable: true,
      description: 'The first day that it takes in. Null for the oldest.',
    }),
    suspendedTo: t.expose('suspendedTo', {
      type: 'Date',
      nullable: true,
      description: 'The last day that it takes in. Null for the youngest.',
    }),
    count: t.exposeInt('count', { description: 'How many items there are.' }),
    amount: t.expose('amount', { type: 'Money', description: 'Their total.' }),
  }),
});

builder.queryField('suspenseByAge', (t) =>
  t.field({
    type: [SuspenseAgeType],
    description: 'The money that is open in suspense, the youngest first.',
    authScopes: { permission: 'READ_LEDGER' },
    extensions: veryCostly,
    resolve: (_, __, { ledger }) => agesOf(ledger),
  }),
);

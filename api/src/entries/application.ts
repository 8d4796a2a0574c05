import type { Application } from '@fisc/db';
import { builder } from '../graphql/builder.js';
import type { Rows } from '../graphql/rows.js';
import { wasKnown, type SeenEntry } from './standing.js';

/** The ledger only adds differences, so what a credit pays of a charge is the sum of their rows. */
export async function applicationsOf(
  rows: Rows,
  entry: SeenEntry,
  as: 'creditId' | 'chargeId',
): Promise<Application[]> {
  const pairs = new Map<string, Application>();
  for (const row of await rows.all('Application', as, entry.id)) {
    if (!wasKnown(entry, row)) continue;
    const pair = `${row.creditId} ${row.chargeId}`;
    pairs.set(pair, { ...row, amount: row.amount + (pairs.get(pair)?.amount ?? 0n) });
  }
  return [...pairs.values()].filter(({ amount }) => amount !== 0n);
}

async function billNumberOf(
  rows: Rows,
  { chargeId, processedAt }: Application,
): Promise<string | undefined> {
  const lines = await rows.all('BillLine', 'entryId', chargeId);
  const bills = await Promise.all(lines.map(({ billId }) => rows.get('Bill', billId)));
  const issues = await Promise.all(bills.map(({ actionId }) => rows.get('Action', actionId)));
  return bills[issues.findLastIndex(({ performedAt }) => performedAt <= processedAt)]?.number;
}

builder.objectType('Application', {
  description: 'How much of one payment or credit pays one charge.',
  authScopes: { permission: 'READ_LEDGER' },
  fields: (t) => ({
    appliedTo: t.field({
      type: 'Entry',
      description: 'The charge: a liability, or a refund or carried credit.',
      resolve: ({ chargeId }, _, { rows }) => rows.get('Entry', chargeId),
    }),
    appliedFrom: t.field({
      type: 'Entry',
      description: 'The payment or credit.',
      resolve: ({ creditId }, _, { rows }) => rows.get('Entry', creditId),
    }),
    amount: t.expose('amount', { type: 'Money', description: 'The amount applied.' }),
    processedAt: t.expose('processedAt', {
      type: 'DateTime',
      description: 'When it was applied, or last changed.',
    }),
    billNumber: t.string({
      nullable: true,
      description: 'The latest bill that had demanded the charge by then.',
      resolve: (application, _, { rows }) => billNumberOf(rows, application),
    }),
  }),
});

builder.objectFields('Entry', (t) => ({
  paidBy: t.field({
    type: ['Application'],
    description: 'For a charge: what pays it.',
    resolve: (entry, _, { rows }) => applicationsOf(rows, entry, 'chargeId'),
  }),
  applications: t.field({
    type: ['Application'],
    description: 'For a payment or credit: what it pays.',
    resolve: (entry, _, { rows }) => applicationsOf(rows, entry, 'creditId'),
  }),
}));

import { reconcile, sum, type Reconciled, type ReconciliationRow } from '@fisc/ledger';
import { veryCostly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';
import { PaymentMethodType } from '../remittances/enums.js';

export const ReconciledType = builder.interfaceRef<Reconciled>('Reconciled').implement({
  description: 'Where money now is. Received equals posted plus suspense plus returned.',
  fields: (t) => ({
    received: t.expose('received', { type: 'Money', description: 'What arrived.' }),
    posted: t.expose('posted', { type: 'Money', description: 'What stands in periods.' }),
    suspense: t.expose('suspense', { type: 'Money', description: 'What is open in suspense.' }),
    returned: t.expose('returned', {
      type: 'Money',
      description: 'What was reversed, sent back or marked for return.',
    }),
    difference: t.expose('difference', {
      type: 'Money',
      description: 'What is unexplained. Anything but zero is a fault.',
    }),
  }),
});

const Row = builder.objectRef<ReconciliationRow>('ReconciliationRow').implement({
  description: 'The money of one deposit date, tax type and method.',
  interfaces: [ReconciledType],
  fields: (t) => ({
    depositDate: t.expose('depositDate', { type: 'Date', description: 'The deposit date.' }),
    taxType: t.field({
      type: 'TaxType',
      nullable: true,
      description: 'Null for money whose tax type is not known.',
      resolve: ({ taxTypeId }, _, { rows }) => rows.find('TaxType', taxTypeId),
    }),
    method: t.expose('method', { type: PaymentMethodType, description: 'The method of payment.' }),
    remittanceCount: t.exposeInt('remittanceCount', {
      description: 'How many remittances have a share in it. `reconciledRemittances` lists them.',
    }),
  }),
});

const Reconciliation = builder
  .objectRef<Reconciled & { rows: ReconciliationRow[] }>('Reconciliation')
  .implement({
    description: 'The money of a range of deposit dates: its totals, and its rows.',
    interfaces: [ReconciledType],
    fields: (t) => ({
      rows: t.expose('rows', {
        type: [Row],
        description: 'By deposit date, the latest first, then by tax type and method.',
      }),
    }),
  });

function withTotals(rows: ReconciliationRow[]): Reconciled & { rows: ReconciliationRow[] } {
  const total = (column: keyof Reconciled): bigint => sum(rows.map((row) => row[column]));
  return {
    rows,
    received: total('received'),
    posted: total('posted'),
    suspense: total('suspense'),
    returned: total('returned'),
    difference: total('difference'),
  };
}

builder.queryField('reconciliation', (t) =>
  t.field({
    type: Reconciliation,
    description: 'Accounts for every cent deposited in a range of up to 366 days.',
    authScopes: { permission: 'READ_LEDGER' },
    extensions: veryCostly,
    args: {
      from: t.arg({ type: 'Date', required: true, description: 'The first deposit date.' }),
      to: t.arg({ type: 'Date', required: true, description: 'The last deposit date.' }),
    },
    resolve: async (_, range, { ledger }) => withTotals(await reconcile(ledger, range)),
  }),
);

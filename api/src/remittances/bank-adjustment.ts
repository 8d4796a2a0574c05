import { builder, defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';

const BankAdjustmentKind = defineEnum('BankAdjustmentKind', 'How a bank corrects a payment.', {
  DISHONORED: 'The check was not paid, so all of it is taken back.',
  DEBIT_MEMO: 'The payment was for less than the bank first said.',
  CREDIT_MEMO: 'The payment was for more than the bank first said.',
});

defineRecord('BankAdjustment', {
  description: "A bank's correction of money that it reported earlier, which it names by DLN.",
  permission: 'READ_LEDGER',
  links: {
    remittance: {
      to: 'Remittance',
      by: 'remittanceId',
      description: 'The money that it moved, which is a remittance of its own.',
    },
    original: {
      to: 'Remittance',
      by: 'originalId',
      nullable: true,
      description: 'The remittance with that DLN. Null if there was none.',
    },
  },
  fields: (t) => ({
    kind: t.expose('kind', { type: BankAdjustmentKind, description: 'What it does.' }),
    dln: t.exposeString('dln', { description: 'The DLN that the bank named.' }),
    reference: t.exposeString('reference', {
      nullable: true,
      description: "The bank's own number for it.",
    }),
    failure: t.exposeString('failure', {
      nullable: true,
      description: 'Why it went to suspense. Null if it was applied.',
    }),
  }),
});

builder.objectFields('Remittance', (t) => ({
  adjustments: t.field({
    type: ['BankAdjustment'],
    description: "The bank's corrections that name it, the oldest first, applied or not.",
    resolve: ({ id }, _, { rows }) => rows.all('BankAdjustment', 'originalId', id),
  }),
  asAdjustment: t.field({
    type: 'BankAdjustment',
    nullable: true,
    description: "The bank's correction that it is the money of. Null for a payment.",
    resolve: async ({ id }, _, { rows }) =>
      (await rows.all('BankAdjustment', 'remittanceId', id))[0],
  }),
}));

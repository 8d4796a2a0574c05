import { maskedBankAccount, revealBankAccount } from '@fisc/ledger';
import { builder } from '../graphql/builder.js';
import { DeliveryType } from './enums.js';

builder.objectType('RemittanceDetail', {
  description: 'What a clerk keyed from the check or the card slip.',
  authScopes: { permission: 'READ_LEDGER' },
  fields: (t) => ({
    delivery: t.expose('delivery', {
      type: DeliveryType,
      description: 'How it reached the agency.',
    }),
    cardType: t.exposeString('cardType', { nullable: true, description: 'The credit card type.' }),
    auditCaseId: t.exposeString('auditCaseId', {
      nullable: true,
      description: 'The audit case that it was paid on.',
    }),
    checkNumber: t.exposeString('checkNumber', {
      nullable: true,
      description: 'The check number.',
    }),
    routingNumber: t.exposeString('routingNumber', {
      nullable: true,
      description: "The routing and transit number of the payer's bank.",
    }),
    foreignCheck: t.exposeBoolean('foreignCheck', {
      description: 'Whether it is drawn on a foreign bank.',
    }),
    receiptNumber: t.exposeString('receiptNumber', {
      nullable: true,
      description: 'The number of the receipt that was given.',
    }),
    maskedBankAccount: t.string({
      nullable: true,
      description: "The last digits of the payer's bank account number.",
      resolve: (detail) => maskedBankAccount(detail),
    }),
    bankAccount: t.string({
      nullable: true,
      description: "Reveals the payer's bank account number. Needs `REVEAL`.",
      authScopes: { permission: 'REVEAL' },
      resolve: (detail, _, { ledger }) => revealBankAccount(ledger.vault, detail),
    }),
  }),
});

builder.objectField('Remittance', 'detail', (t) =>
  t.field({
    type: 'RemittanceDetail',
    nullable: true,
    description: 'What was keyed with it. Null if it came in a file.',
    resolve: async ({ id }, _, { rows }) =>
      (await rows.all('RemittanceDetail', 'remittanceId', id))[0],
  }),
);

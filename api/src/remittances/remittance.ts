import type { PaymentMethod } from '@fisc/db';
import { SourceLocation, sourceOf } from '../transmissions/source-location.js';
import { defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { PaymentMethodType, RemittanceStatusType } from './enums.js';

const PaymentMedium = defineEnum(
  'PaymentMedium',
  'Whether money came on paper or electronically.',
  {
    PAPER: 'A check, cash, a money order, or a payment at a locality.',
    ELECTRONIC: 'ACH, a wire or a card.',
  },
);

const electronicMethods: readonly PaymentMethod[] = ['ACH_CREDIT', 'ACH_DEBIT', 'WIRE', 'CARD'];

defineRecord('Remittance', {
  description: 'Money as it arrived: one check, one ACH entry. It makes one or more payments.',
  permission: 'READ_LEDGER',
  lookUp: true,
  links: {
    reversal: {
      to: 'Action',
      by: 'reversalId',
      nullable: true,
      description: 'Who reversed it, when and why.',
    },
  },
  fields: (t) => ({
    dln: t.exposeString('dln', {
      description: 'Its document locator number, unique in the agency.',
    }),
    amount: t.expose('amount', {
      type: 'Money',
      description: 'Its total. A debit that a payer sent is negative.',
    }),
    method: t.expose('method', { type: PaymentMethodType, description: 'The method of payment.' }),
    medium: t.field({
      type: PaymentMedium,
      description: 'The payment medium.',
      resolve: ({ method }) => (electronicMethods.includes(method) ? 'ELECTRONIC' : 'PAPER'),
    }),
    status: t.expose('status', { type: RemittanceStatusType, description: 'Whether it stands.' }),
    submittedDate: t.expose('submittedDate', {
      type: 'Date',
      description: 'The day on which the taxpayer legally paid.',
    }),
    receivedDate: t.expose('receivedDate', {
      type: 'Date',
      description: 'The day on which the agency received it.',
    }),
    depositDate: t.expose('depositDate', {
      type: 'Date',
      description: 'The day of the deposit that it belongs to.',
    }),
    processedAt: t.expose('processedAt', { type: 'DateTime', description: 'When it was posted.' }),
    payerName: t.exposeString('payerName', {
      nullable: true,
      description: 'The name that came with it.',
    }),
    traceNumber: t.exposeString('traceNumber', {
      nullable: true,
      description: 'The trace number of its ACH entry.',
    }),
    source: t.field({
      type: SourceLocation,
      nullable: true,
      description: 'Its lines in the file that it came in. Null if it was keyed.',
      resolve: (remittance) => sourceOf(remittance),
    }),
  }),
});

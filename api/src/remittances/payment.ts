import type { Entry, Payment, PaymentType } from '@fisc/db';
import { applicationsOf } from '../entries/application.js';
import { defineRecord } from '../graphql/records.js';
import type { Rows } from '../graphql/rows.js';
import { SourceLocation, sourceOfPart } from '../transmissions/source-location.js';
import { PaymentStatusType, PaymentTypeType } from './enums.js';

async function entryOf(rows: Rows, payment: Payment): Promise<Entry> {
  const [first] = await rows.all('Entry', 'paymentId', payment.id);
  if (!first) throw new Error(`Payment ${payment.id} has no entry.`);
  return first;
}

const typeNames: Record<PaymentType, string> = {
  RETURN: 'Return Payment',
  ESTIMATED: 'Estimated Payment',
  BILL: 'Bill Payment',
};

async function detailTypeOf(rows: Rows, { remittanceId, type }: Payment): Promise<string> {
  const { method } = await rows.get('Remittance', remittanceId);
  return method === 'LOCAL' ? `Local ${typeNames[type]}` : typeNames[type];
}

defineRecord('Payment', {
  description: 'The part of a remittance that went to one period.',
  permission: 'READ_LEDGER',
  lookUp: true,
  links: {
    period: { to: 'Period', by: 'periodId', description: 'The period that it went to.' },
    remittance: {
      to: 'Remittance',
      by: 'remittanceId',
      description: 'The money that it is part of, with its DLN and method.',
    },
  },
  fields: (t) => ({
    amount: t.expose('amount', { type: 'Money', description: 'Its part of the remittance.' }),
    type: t.expose('type', { type: PaymentTypeType, description: 'What it was made for.' }),
    detailType: t.string({
      description: 'Its type in words, such as "Local Estimated Payment".',
      resolve: (payment, _, { rows }) => detailTypeOf(rows, payment),
    }),
    status: t.expose('status', { type: PaymentStatusType, description: 'Whether it stands.' }),
    taxTypeCode: t.exposeString('taxTypeCode', {
      nullable: true,
      description: 'The tax type code that its file gave, such as `0115A`.',
    }),
    voucherNumber: t.exposeString('voucherNumber', {
      nullable: true,
      description: 'The voucher that came with it, which tells the quarter of an estimate.',
    }),
    billNumber: t.exposeString('billNumber', {
      nullable: true,
      description: 'The bill that the payer named.',
    }),
    entry: t.field({
      type: 'Entry',
      description: 'Its entry in the period.',
      resolve: (payment, _, { rows }) => entryOf(rows, payment),
    }),
    submittedDate: t.field({
      type: 'Date',
      description: 'The day on which the taxpayer legally paid.',
      resolve: async (payment, _, { rows }) => (await entryOf(rows, payment)).submittedDate,
    }),
    processedAt: t.field({
      type: 'DateTime',
      description: 'When it was posted to this period.',
      resolve: async (payment, _, { rows }) => (await entryOf(rows, payment)).processedAt,
    }),
    applications: t.field({
      type: ['Application'],
      description: 'What it pays. Empty while the period has nothing for it to pay.',
      resolve: async (payment, _, { rows }) =>
        applicationsOf(rows, await entryOf(rows, payment), 'creditId'),
    }),
    source: t.field({
      type: SourceLocation,
      nullable: true,
      description: 'Its lines in the file that it came in. Null if it was keyed.',
      resolve: (payment, _, { rows }) => sourceOfPart(rows, payment),
    }),
  }),
});

import {
  maskIfTin,
  readHeldReturn,
  revealTaxpayerId,
  suspenseAge,
  todayOf,
  type DeclaredReturn,
} from '@fisc/ledger';
import { builder } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { PaymentTypeType } from '../remittances/enums.js';
import { ReturnLineType } from '../returns/tax-return.js';
import { SourceLocation, sourceOfPart } from '../transmissions/source-location.js';
import { SuspenseReasonType, SuspenseStatusType } from './enums.js';

const HeldReturn = builder.objectRef<DeclaredReturn>('HeldReturn').implement({
  description: 'A return that came with money in suspense, and posts when the money does.',
  fields: (t) => ({
    form: t.exposeString('form', { description: 'The name of its form.' }),
    taxDue: t.expose('taxDue', { type: 'Money', description: 'The tax that it declares.' }),
    lines: t.expose('lines', {
      type: [ReturnLineType],
      description: "Its lines, in the form's order.",
    }),
  }),
});

defineRecord('SuspenseItem', {
  description: 'The part of a remittance whose account or period could not be told.',
  permission: 'READ_LEDGER',
  lookUp: true,
  links: {
    remittance: {
      to: 'Remittance',
      by: 'remittanceId',
      description: 'The money that it is part of.',
    },
    taxType: {
      to: 'TaxType',
      by: 'taxTypeId',
      nullable: true,
      description: 'The tax type that it named, if that could be told.',
    },
    returnFile: {
      to: 'OutboundFile',
      by: 'returnFileId',
      nullable: true,
      description: 'The file in which it went back.',
    },
    resolution: {
      to: 'Action',
      by: 'resolutionId',
      nullable: true,
      description: 'Who resolved it, when and why.',
    },
  },
  fields: (t) => ({
    amount: t.expose('amount', { type: 'Money', description: 'Its amount. A debit is negative.' }),
    reason: t.exposeString('detail', { description: 'Why it could not be posted, in a sentence.' }),
    reasonCode: t.expose('reason', {
      type: SuspenseReasonType,
      description: 'The kind of reason.',
    }),
    status: t.expose('status', { type: SuspenseStatusType, description: 'What has become of it.' }),
    suspendedOn: t.expose('suspendedOn', {
      type: 'Date',
      description: 'The day that its age counts from.',
    }),
    ageInDays: t.int({
      description: 'The days since it was suspended.',
      resolve: (item, _, { ledger }) => suspenseAge(item, todayOf(ledger)).days,
    }),
    overdue: t.boolean({
      description: 'Whether it is still open after more than 30 days.',
      resolve: (item, _, { ledger }) => suspenseAge(item, todayOf(ledger)).isFlagged,
    }),
    taxpayerId: t.string({
      nullable: true,
      description: 'The account number that it gave, masked if it could be a TIN.',
      resolve: (item, _, { ledger }) => {
        const taxpayerId = revealTaxpayerId(ledger.vault, item);
        return taxpayerId && maskIfTin(taxpayerId);
      },
    }),
    unmaskedTaxpayerId: t.string({
      nullable: true,
      description: 'Reveals the account number that it gave. Needs `REVEAL`.',
      authScopes: { permission: 'REVEAL' },
      resolve: (item, _, { ledger }) => revealTaxpayerId(ledger.vault, item),
    }),
    taxTypeCode: t.exposeString('taxTypeCode', {
      nullable: true,
      description: 'The tax type code that it gave, such as `0115P`.',
    }),
    periodEnd: t.expose('periodEnd', {
      type: 'Date',
      nullable: true,
      description: 'The end of the period that it named, if that could be read.',
    }),
    paymentType: t.expose('paymentType', {
      type: PaymentTypeType,
      description: 'What it was paid for.',
    }),
    voucherNumber: t.exposeString('voucherNumber', {
      nullable: true,
      description: 'The voucher that came with it.',
    }),
    billNumber: t.exposeString('billNumber', {
      nullable: true,
      description: 'The bill that it named.',
    }),
    heldReturn: t.field({
      type: HeldReturn,
      nullable: true,
      description: 'The return that came with it.',
      resolve: (item) => readHeldReturn(item),
    }),
    source: t.field({
      type: SourceLocation,
      nullable: true,
      description: 'Its lines in the file that it came in. Null if it was keyed.',
      resolve: (item, _, { rows }) => sourceOfPart(rows, item),
    }),
  }),
});

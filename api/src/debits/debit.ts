import type { DebitStatus } from '@fisc/db';
import { defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { PaymentTypeType } from '../remittances/enums.js';
import { SourceLocation, sourceOf } from '../transmissions/source-location.js';

export const DebitStatusType = defineEnum<DebitStatus>('DebitStatus', 'Where a debit stands.', {
  SCHEDULED: 'It waits for its file, and can be canceled.',
  RELEASED: 'It is in a file for the bank, and has not yet settled.',
  SETTLED: 'It has been posted as a remittance.',
  RETURNED: "The taxpayer's bank sent it back, and its payment is reversed.",
  CANCELLED: 'It was canceled before it went.',
});

defineRecord('Debit', {
  description: 'A payment that the agency pulls by ACH. It is in no balance until it settles.',
  permission: 'READ_LEDGER',
  lookUp: true,
  links: {
    account: { to: 'Account', by: 'accountId', description: 'The tax account that it pays.' },
    period: {
      to: 'Period',
      by: 'periodId',
      nullable: true,
      description: 'The period that it pays. Without one, it pays the oldest debt first.',
    },
    enrolment: {
      to: 'Enrolment',
      by: 'enrolmentId',
      nullable: true,
      description: 'Null where it was asked for with a bank account of its own.',
    },
    bankAccount: { to: 'BankAccount', by: 'bankAccountId', description: 'What it is drawn on.' },
    action: { to: 'Action', by: 'actionId', description: 'Who scheduled it, when and why.' },
    cancellation: {
      to: 'Action',
      by: 'cancellationId',
      nullable: true,
      description: 'Who canceled it, when and why.',
    },
    file: { to: 'OutboundFile', by: 'fileId', nullable: true, description: 'The file it went in.' },
    remittance: {
      to: 'Remittance',
      by: 'remittanceId',
      nullable: true,
      description: 'What it became when it settled.',
    },
  },
  fields: (t) => ({
    confirmationNumber: t.exposeString('confirmationNumber', {
      description: 'Its 15 digits, unique in the agency. They prove the request, not the payment.',
    }),
    status: t.expose('status', { type: DebitStatusType, description: 'Where it stands.' }),
    amount: t.expose('amount', { type: 'Money', description: 'What is pulled.' }),
    paymentType: t.expose('paymentType', { type: PaymentTypeType, description: 'What it is for.' }),
    taxTypeCode: t.exposeString('taxTypeCode', {
      nullable: true,
      description: "A program's own code for the tax.",
    }),
    requestedDate: t.expose('requestedDate', {
      type: 'Date',
      description: 'The banking day that was asked for.',
    }),
    settlementDate: t.expose('settlementDate', {
      type: 'Date',
      description: 'The banking day that it was given, from which the payment counts.',
    }),
    traceNumber: t.exposeString('traceNumber', {
      nullable: true,
      description: 'The trace number of its entry, or its serial number in an IFTA file.',
    }),
    source: t.field({
      type: SourceLocation,
      nullable: true,
      description: 'Where it was asked for, if in a file.',
      resolve: sourceOf,
    }),
  }),
});

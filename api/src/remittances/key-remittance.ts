import * as ledger from '@fisc/ledger';
import { defineCommand } from '../actions/mutation.js';
import { builder } from '../graphql/builder.js';
import { idOf } from '../graphql/ids.js';
import { DeliveryType, KeyedMethodType, PaymentTypeType } from './enums.js';

const KeyedPaymentInput = builder.inputType('KeyedPaymentInput', {
  description: 'One payment that a keyed remittance makes.',
  fields: (t) => ({
    accountId: t.id(idOf('Account', 'The account that it goes to.')),
    periodEnd: t.field({
      type: 'Date',
      description:
        "Any day of the period. Without one, the bill's period or else the oldest debt is paid.",
    }),
    amount: t.field({ type: 'Money', required: true, description: 'Its part of the remittance.' }),
    type: t.field({ type: PaymentTypeType, required: true, description: 'What it is made for.' }),
    voucherNumber: t.string({ description: 'The voucher that came with it.' }),
    billNumber: t.string({ description: 'The bill that it pays.' }),
  }),
});

defineCommand(ledger.keyRemittance, {
  description: 'Records money that came by hand, and posts its payments.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    amount: t.field({ type: 'Money', required: true, description: 'Its total.' }),
    method: t.field({
      type: KeyedMethodType,
      required: true,
      description: 'The method of payment.',
    }),
    dln: t.string({ description: 'Its document locator number. Fisc gives it one, unless given.' }),
    payerName: t.string({ description: 'The name on it.' }),
    delivery: t.field({
      type: DeliveryType,
      required: true,
      description: 'How it reached the agency.',
    }),
    deliveryDate: t.field({
      type: 'Date',
      description:
        'The date that its delivery names, such as the postmark. Only a local estimate that is on time may lack one.',
    }),
    voucherDueDate: t.field({
      type: 'Date',
      description: "For a local estimate: its voucher's due date.",
    }),
    receivedDate: t.field({
      type: 'Date',
      description: 'When the agency received it. Today, unless given.',
    }),
    depositDate: t.field({
      type: 'Date',
      description: 'The day of its deposit. The received date, unless given.',
    }),
    cardType: t.string({ description: 'The credit card type.' }),
    auditCaseId: t.string({ description: 'The audit case that it is paid on.' }),
    checkNumber: t.string({ description: 'The check number.' }),
    bankAccountNumber: t.string({ description: "The payer's bank account number." }),
    routingNumber: t.string({ description: "The routing and transit number of the payer's bank." }),
    foreignCheck: t.boolean({ description: 'Whether it is drawn on a foreign bank.' }),
    receiptNumber: t.string({ description: 'The number of the receipt that was given.' }),
    payments: t.field({
      type: [KeyedPaymentInput],
      required: true,
      description: 'Where the money goes.',
    }),
    restToSuspense: t.boolean({
      description:
        'Sends what the payments leave over to suspense. Otherwise they must add up to the amount.',
    }),
  }),
});

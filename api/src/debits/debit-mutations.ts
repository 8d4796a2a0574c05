import * as exchange from '@fisc/exchange';
import type { InputFieldMap } from '@pothos/core';
import { defineCommand, type InputFields } from '../actions/mutation.js';
import { idOf } from '../graphql/ids.js';
import { PaymentTypeType } from '../remittances/enums.js';
import { enrolledAccount, pin } from './enrolment-mutations.js';

const debitDetails = ((t) => ({
  accountId: t.id(enrolledAccount),
  periodEnd: t.field({ type: 'Date', required: true, description: "The period's last day." }),
  amount: t.field({ type: 'Money', required: true, description: 'What to pull.' }),
  settlementDate: t.field({
    type: 'Date',
    required: true,
    description: 'When it is to settle. It rolls to the next banking day.',
  }),
  paymentType: t.field({ type: PaymentTypeType, description: '`RETURN`, unless given.' }),
  taxTypeCode: t.string({ description: "A program's own code for the tax, for the addenda." }),
})) satisfies InputFields<InputFieldMap>;

defineCommand(exchange.scheduleDebit, {
  description: 'Schedules a debit for staff, whose reason stands in for the PIN.',
  permission: 'CHANGE_LEDGER',
  input: debitDetails,
});

defineCommand(exchange.requestDebit, {
  description:
    "Schedules a debit at a taxpayer's request. A wrong PIN is counted, in a preview too.",
  permission: 'CHANGE_LEDGER',
  input: (t) => ({ ...debitDetails(t), pin: t.string(pin) }),
});

defineCommand(exchange.cancelDebit, {
  description: 'Cancels a debit that has not gone to the bank, for staff.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({ debitId: t.id(idOf('Debit', 'The debit.')) }),
});

defineCommand(exchange.withdrawDebit, {
  description: "Cancels a debit that has not gone to the bank, at its taxpayer's request.",
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    accountId: t.id(enrolledAccount),
    pin: t.string(pin),
    confirmationNumber: t.string({ required: true, description: "The debit's." }),
  }),
});

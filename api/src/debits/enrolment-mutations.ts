import * as exchange from '@fisc/exchange';
import type { InputFieldMap } from '@pothos/core';
import { defineCommand, type InputFields } from '../actions/mutation.js';
import { idOf } from '../graphql/ids.js';
import { BankAccountTypeType, HolderTypeType } from './bank-account.js';

export const enrolledAccount = idOf('Account', 'The tax account.');
export const pin = { required: true, description: "The taxpayer's PIN." } as const;

const bankDetails = ((t) => ({
  accountId: t.id(enrolledAccount),
  routingNumber: t.string({ required: true, description: "The bank's nine digits." }),
  bankAccountNumber: t.string({ required: true, description: 'The number to debit.' }),
  type: t.field({ type: BankAccountTypeType, required: true, description: 'Checking or savings.' }),
  holderType: t.field({ type: HolderTypeType, required: true, description: 'Who holds it.' }),
  holderName: t.string({ description: "The name on it. The tax account's, unless given." }),
})) satisfies InputFields<InputFieldMap>;

defineCommand(exchange.enrol, {
  description: 'Enrolls an open account for ACH debit. `issuedPin` tells its PIN, this once.',
  permission: 'CHANGE_LEDGER',
  input: bankDetails,
});

defineCommand(exchange.changeBankAccount, {
  description:
    'Gives an enrollment a bank account, which is prenoted. Its scheduled debits follow, and wait for that.',
  permission: 'CHANGE_LEDGER',
  input: bankDetails,
});

defineCommand(exchange.endEnrolment, {
  description: 'Ends an enrollment, and cancels its debits that have not gone to the bank.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({ accountId: t.id(enrolledAccount) }),
});

defineCommand(exchange.resetPin, {
  description:
    'Replaces a PIN that is locked or forgotten. `issuedPin` tells the new one, this once.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({ accountId: t.id(enrolledAccount) }),
});

defineCommand(exchange.changePin, {
  description: "A taxpayer's change of PIN. A wrong PIN is counted, in a preview too.",
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    accountId: t.id(enrolledAccount),
    pin: t.string(pin),
    newPin: t.string({ required: true, description: 'Four to eight digits.' }),
  }),
});

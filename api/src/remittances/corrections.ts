import * as ledger from '@fisc/ledger';
import { defineCommand } from '../actions/mutation.js';
import { builder } from '../graphql/builder.js';
import { idOf } from '../graphql/ids.js';

const accountId = idOf('Account', 'The account that it goes to.');
const periodEnd = {
  type: 'Date',
  description: 'Any day of the period. Without one, the oldest debt is paid first.',
} as const;

defineCommand(ledger.reverseRemittance, {
  description: 'Takes back all of a remittance, such as a dishonored check, wherever its money is.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({ remittanceId: t.id(idOf('Remittance', 'The remittance.')) }),
});

defineCommand(ledger.transferPayment, {
  description: 'Moves a payment to another period or account. It keeps its submitted date.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    paymentId: t.id(idOf('Payment', 'The payment.')),
    accountId: t.id(accountId),
    periodEnd: t.field(periodEnd),
  }),
});

const PaymentPartInput = builder.inputType('PaymentPartInput', {
  description: 'One part of a payment that is split.',
  fields: (t) => ({
    accountId: t.id(accountId),
    periodEnd: t.field(periodEnd),
    amount: t.field({ type: 'Money', required: true, description: 'Its amount.' }),
  }),
});

defineCommand(ledger.splitPayment, {
  description: 'Splits a payment. What the parts leave over stays in its period.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    paymentId: t.id(idOf('Payment', 'The payment.')),
    parts: t.field({ type: [PaymentPartInput], required: true, description: 'The parts to move.' }),
  }),
});

import * as ledger from '@fisc/ledger';
import { defineCommand } from '../actions/mutation.js';
import { idOf } from '../graphql/ids.js';

defineCommand(ledger.grantExtension, {
  description: "Extends a period's due date, and opens the period if need be.",
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    accountId: t.id(idOf('Account', 'The account.')),
    periodEnd: t.field({ type: 'Date', required: true, description: 'Any day of the period.' }),
    extendedDueDate: t.field({
      type: 'Date',
      required: true,
      description: 'The new due date. It rolls to the next business day.',
    }),
  }),
});

defineCommand(ledger.assessTax, {
  description: 'Charges a period tax beyond what was declared.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    periodId: t.id(idOf('Period', 'The period.')),
    amount: t.field({ type: 'Money', required: true, description: 'The further tax.' }),
  }),
});

defineCommand(ledger.carryCreditForward, {
  description: "Moves a period's credit to a later period of the same account.",
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    periodId: t.id(idOf('Period', 'The period that has the credit.')),
    amount: t.field({ type: 'Money', required: true, description: 'How much to carry.' }),
    toPeriodEnd: t.field({
      type: 'Date',
      description: 'Any day of the later period. The next period, unless given.',
    }),
  }),
});

defineCommand(ledger.refundCredit, {
  description: "Refunds a period's credit. Above the agency's limit, it waits for approval.",
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    periodId: t.id(idOf('Period', 'The period that has the credit.')),
    amount: t.field({ type: 'Money', required: true, description: 'How much to refund.' }),
  }),
});

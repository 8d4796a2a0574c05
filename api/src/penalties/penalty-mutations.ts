import * as ledger from '@fisc/ledger';
import { defineCommand } from '../actions/mutation.js';
import { idOf } from '../graphql/ids.js';
import { AdditionKind } from './payoff-quote.js';

defineCommand(ledger.assessPenalties, {
  description:
    "Posts a period's penalty and interest up to a date. Doing it twice changes nothing.",
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    periodId: t.id(idOf('Period', 'The period.')),
    through: t.field({
      type: 'Date',
      description: 'The last day to charge for. Today, unless given.',
    }),
  }),
});

defineCommand(ledger.waive, {
  description: "Forgives penalty or interest. Above the agency's limit, it waits for approval.",
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    periodId: t.id(idOf('Period', 'The period.')),
    waives: t.field({ type: AdditionKind, required: true, description: 'What to waive.' }),
    amount: t.field({ type: 'Money', required: true, description: 'How much of it.' }),
  }),
});

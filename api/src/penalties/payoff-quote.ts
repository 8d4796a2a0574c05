import { payoffQuote, type PayoffQuote, type WorkingLine } from '@fisc/ledger';
import { asResult, isRefused, RefusalType } from '../actions/refusal.js';
import { costly } from '../graphql/budget.js';
import { builder, defineEnum } from '../graphql/builder.js';

export const AdditionKind = defineEnum<WorkingLine['kind']>(
  'AdditionKind',
  'What is added to tax that is late.',
  {
    PENALTY: 'Penalty.',
    INTEREST: 'Interest.',
  },
);

const WorkingLineType = builder.objectRef<WorkingLine>('WorkingLine').implement({
  description: 'One step of the sum. The steps add up to what is charged.',
  fields: (t) => ({
    kind: t.expose('kind', { type: AdditionKind, description: 'What it adds to.' }),
    from: t.expose('from', { type: 'Date', description: 'The start of the time that it covers.' }),
    to: t.expose('to', { type: 'Date', description: 'The end of that time.' }),
    description: t.exposeString('description', { description: 'The arithmetic, in words.' }),
    amount: t.expose('amount', { type: 'Money', description: 'Its result.' }),
  }),
});

const PayoffQuoteType = builder.objectRef<PayoffQuote>('PayoffQuote').implement({
  description: 'What a payment submitted on a date must be to clear a period.',
  fields: (t) => ({
    date: t.expose('date', { type: 'Date', description: 'The day that it is good for.' }),
    tax: t.expose('tax', { type: 'Money', description: 'The tax.' }),
    penalty: t.expose('penalty', { type: 'Money', description: 'The penalty up to that day.' }),
    interest: t.expose('interest', { type: 'Money', description: 'The interest up to that day.' }),
    waived: t.expose('waived', { type: 'Money', description: 'The penalty and interest waived.' }),
    paid: t.expose('paid', { type: 'Money', description: 'What is paid by that day.' }),
    total: t.expose('total', {
      type: 'Money',
      description: 'Tax, penalty and interest, less what is waived and paid. A credit is negative.',
    }),
    working: t.expose('working', {
      type: [WorkingLineType],
      description: 'How the penalty and interest were worked out.',
    }),
  }),
});

const PayoffQuoteResult = builder.unionType('PayoffQuoteResult', {
  description: 'A quote, or why there is none, such as a rate that has not been set.',
  types: [PayoffQuoteType, RefusalType],
  resolveType: (result) => (isRefused(result) ? RefusalType : PayoffQuoteType),
});

builder.objectField('Period', 'payoffQuote', (t) =>
  t.field({
    type: PayoffQuoteResult,
    description: 'What would clear it on a date. Nothing is posted.',
    extensions: costly,
    args: { date: t.arg({ type: 'Date', required: true, description: 'The day of the payment.' }) },
    resolve: async ({ id }, { date }, { ledger }) => asResult(await payoffQuote(ledger, id, date)),
  }),
);

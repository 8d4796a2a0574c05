import { bankDays, type BankDayRow, type BankFlow } from '@fisc/ledger';
import { veryCostly } from '../graphql/budget.js';
import { builder, defineEnum } from '../graphql/builder.js';

const BankFlowType = defineEnum<BankFlow>('BankFlow', 'A kind of money on a bank statement.', {
  ACH_IN: "Filers' ACH credits, and the agency's own debits as they settle.",
  WIRES_IN: 'Incoming wires.',
  OTHER_IN: 'Checks, cash and all other deposits.',
  ACH_OUT: 'Reversals, returned debits, and credits that the agency sent back.',
});

const Row = builder.objectRef<BankDayRow>('BankDayRow').implement({
  description: "One kind of money on one day, by the bank's statements and by the ledger.",
  fields: (t) => ({
    date: t.expose('date', { type: 'Date', description: 'The day.' }),
    flow: t.expose('flow', { type: BankFlowType, description: 'The kind of money.' }),
    bank: t.expose('bank', {
      type: 'Money',
      description: "The total of all the agency's accounts.",
    }),
    ledger: t.expose('ledger', {
      type: 'Money',
      description: 'What Fisc has for that deposit date.',
    }),
    difference: t.expose('difference', {
      type: 'Money',
      description: "The bank's less the ledger's.",
    }),
  }),
});

builder.queryField('bankDays', (t) =>
  t.field({
    type: [Row],
    description:
      "The bank's totals beside ours, for those of up to 366 days that have a final statement.",
    authScopes: { permission: 'READ_LEDGER' },
    extensions: veryCostly,
    args: {
      from: t.arg({ type: 'Date', required: true, description: 'The first day.' }),
      to: t.arg({ type: 'Date', required: true, description: 'The last day.' }),
    },
    resolve: (_, range, { ledger }) => bankDays(ledger, range),
  }),
);

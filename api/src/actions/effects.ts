import type { EntryEffect, PeriodEffect } from '@fisc/ledger';
import { EntrySideType, EntryTypeType } from '../entries/enums.js';
import { builder } from '../graphql/builder.js';

const EntryEffectType = builder.objectRef<EntryEffect>('EntryEffect').implement({
  description: 'An entry that an action posts.',
  fields: (t) => ({
    type: t.expose('type', { type: EntryTypeType, description: 'What it records.' }),
    side: t.expose('side', { type: EntrySideType, description: 'The total that it adds to.' }),
    amount: t.expose('amount', { type: 'Money', description: 'What it adds to that total.' }),
    submittedDate: t.expose('submittedDate', {
      type: 'Date',
      description: 'The day from which it counts.',
    }),
  }),
});

export const PeriodEffectType = builder.objectRef<PeriodEffect>('PeriodEffect').implement({
  description: 'What an action does to one period.',
  fields: (t) => ({
    period: t.field({
      type: 'Period',
      nullable: true,
      description: 'The period as it is now. Null in a preview that would open it.',
      resolve: ({ periodId }, _, { rows }) => rows.find('Period', periodId),
    }),
    accountName: t.exposeString('accountName', { description: "Its account's name." }),
    accountNumber: t.exposeString('accountNumber', { description: "Its account's number." }),
    taxTypeName: t.exposeString('taxTypeName', { description: 'The name of its tax type.' }),
    startDate: t.expose('startDate', { type: 'Date', description: 'Its first day.' }),
    endDate: t.expose('endDate', { type: 'Date', description: 'Its last day.' }),
    balanceBefore: t.expose('balanceBefore', {
      type: 'Money',
      description: 'Its balance before the action.',
    }),
    balanceAfter: t.expose('balanceAfter', {
      type: 'Money',
      description: 'Its balance after the action.',
    }),
    entries: t.expose('entries', {
      type: [EntryEffectType],
      description: 'The entries that the action adds to it.',
    }),
  }),
});

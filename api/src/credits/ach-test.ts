import type { AchTestKind } from '@fisc/db';
import { defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { containing, dateFilters, filter, idFilter } from '../lists/filters.js';
import { byAmount, byArrival, defineList } from '../lists/list.js';
import { SourceLocation, sourceOf } from '../transmissions/source-location.js';

const AchTestKindType = defineEnum<AchTestKind>(
  'AchTestKind',
  'How a filer tried its ACH set-up.',
  {
    PRENOTE: 'With an entry that moves no money.',
    PENNY_TEST: 'With a very small payment, which posts like any other.',
  },
);

defineRecord('AchTest', {
  description: "A filer's trial of its ACH set-up. It passes if a real payment like it would post.",
  permission: 'READ_TRANSMISSIONS',
  links: {
    account: {
      to: 'Account',
      by: 'accountId',
      nullable: true,
      description: 'The account that it named.',
    },
  },
  fields: (t) => ({
    kind: t.expose('kind', { type: AchTestKindType, description: 'Which kind of trial it was.' }),
    passed: t.boolean({
      description: 'Whether it passed.',
      resolve: ({ failure }) => failure === null,
    }),
    failure: t.exposeString('failure', {
      nullable: true,
      description: 'Why it failed, in a sentence.',
    }),
    amount: t.expose('amount', { type: 'Money', description: 'Zero for a prenote.' }),
    taxpayerId: t.exposeString('taxpayerId', {
      nullable: true,
      description: 'The account number that it gave, masked if it could be a TIN.',
    }),
    taxTypeCode: t.exposeString('taxTypeCode', {
      nullable: true,
      description: 'The code that it gave.',
    }),
    payerName: t.exposeString('payerName', {
      nullable: true,
      description: 'The name in its entry.',
    }),
    traceNumber: t.exposeString('traceNumber', {
      nullable: true,
      description: "Its entry's trace number.",
    }),
    receivedDate: t.expose('receivedDate', {
      type: 'Date',
      description: 'The day that its file came.',
    }),
    source: t.field({
      type: SourceLocation,
      nullable: true,
      description: 'Its lines.',
      resolve: sourceOf,
    }),
  }),
});

defineList('AchTest', {
  permission: 'READ_TRANSMISSIONS',
  sums: 'amount',
  orders: { ...byArrival, ...byAmount },
  filters: {
    kind: filter(AchTestKindType, 'Only those of this kind.', (kind) => ({ kind })),
    passed: filter('Boolean', 'Only those that passed, or that failed.', (passed) => ({
      failure: passed ? null : { not: null },
    })),
    search: filter(
      'String',
      "Only those with this in the payer's name or the number given.",
      (text) => ({
        OR: [{ payerName: containing(text) }, { taxpayerId: containing(text) }],
      }),
    ),
    accountId: idFilter('Account', 'Only those for this account.', (accountId) => ({ accountId })),
    ...dateFilters('received', (receivedDate) => ({ receivedDate })),
  },
}).addToQuery('achTests', { description: 'The prenotes and penny tests that filers have sent.' });

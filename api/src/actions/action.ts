import { readOutcome } from '@fisc/ledger';
import { defineRecord } from '../graphql/records.js';
import { containing, filter, momentFilters } from '../lists/filters.js';
import { byArrival, defineList, sortedBy } from '../lists/list.js';

defineRecord('Action', {
  description: "Who changed the ledger, when and why: a clerk's action or the posting of a file.",
  permission: 'READ_LEDGER',
  links: {
    account: {
      to: 'Account',
      by: 'accountId',
      nullable: true,
      description: 'The account that it concerns, where there is one.',
    },
  },
  fields: (t) => ({
    kind: t.exposeString('kind', { description: 'What was done, such as `reverseRemittance`.' }),
    author: t.exposeString('authorName', { description: 'The name of who did it.' }),
    reason: t.exposeString('reason', { description: 'Why, in their words.' }),
    performedAt: t.expose('performedAt', { type: 'DateTime', description: 'When.' }),
    summary: t.stringList({
      description: 'What it did, in sentences. Empty for the posting of a file.',
      resolve: (action) => readOutcome(action).summary,
    }),
  }),
});

const actions = defineList('Action', {
  permission: 'READ_LEDGER',
  orders: { ...byArrival, ...sortedBy('AUTHOR', 'authorName', 'author') },
  filters: {
    kind: filter('String', 'Only those of this kind.', (kind) => ({ kind })),
    author: filter('String', "Part of the author's name.", (name) => ({
      authorName: containing(name),
    })),
    ...momentFilters('performed', (performedAt) => ({ performedAt })),
  },
});

actions.addToQuery('actions', { description: "The history of the agency's ledger." });
actions.addTo('Account', 'actions', { by: 'accountId', description: 'What has been done to it.' });

import type { WebhookStatus } from '@fisc/db';
import { EventTypeType } from '../events/event.js';
import { costly } from '../graphql/budget.js';
import { defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { containing, filter } from '../lists/filters.js';
import { byArrival, defineList, sortedBy } from '../lists/list.js';

const StatusType = defineEnum<WebhookStatus>('WebhookStatus', 'Whether a webhook is sent to.', {
  ACTIVE: 'It is sent its events.',
  PAUSED: 'Its events wait.',
  REMOVED: 'It is sent nothing more.',
});

defineRecord('Webhook', {
  description: 'An address to which events are sent, signed and in order.',
  permission: 'CHANGE_SETTINGS',
  lookUp: true,
  fields: (t) => ({
    name: t.exposeString('name', { description: 'What staff call it.' }),
    url: t.exposeString('url', { description: 'Where events are posted.' }),
    types: t.expose('types', { type: [EventTypeType], description: 'The events that it is sent.' }),
    status: t.expose('status', { type: StatusType, description: 'Whether it is sent to.' }),
    waitingCount: t.int({
      description: 'How many events it has yet to be sent.',
      extensions: costly,
      resolve: ({ status, position, types }, _, { ledger }) =>
        status === 'REMOVED'
          ? 0
          : ledger.db.event.count({
              where: {
                type: { in: types },
                OR: [{ position: { gt: position } }, { position: null }],
              },
            }),
    }),
    failures: t.exposeInt('failures', { description: 'How often its next event has failed.' }),
    retryAt: t.expose('retryAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When that event is next tried, unless it is paused.',
    }),
    isTestDue: t.exposeBoolean('isTestDue', { description: 'Whether a test is about to be sent.' }),
    oldSecretUntil: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'Until when its last secret signs as well. Null if it no longer does.',
      resolve: ({ oldSecretUntil: until }, _, { ledger }) =>
        until && until > ledger.clock() ? until : null,
    }),
    addedAt: t.expose('addedAt', { type: 'DateTime', description: 'When it was added.' }),
    addedBy: t.exposeString('addedBy', { description: 'The name of who added it.' }),
  }),
});

defineList('Webhook', {
  permission: 'CHANGE_SETTINGS',
  orders: { ...byArrival, ...sortedBy('NAME', 'name', 'name') },
  filters: {
    status: filter(StatusType, 'Only those with this status.', (status) => ({ status })),
    search: filter('String', 'Part of the name.', (text) => ({ name: containing(text) })),
  },
}).addToQuery('webhooks', { description: "The agency's webhooks." });

import { defineRecord } from '../graphql/records.js';
import { filter, momentFilters } from '../lists/filters.js';
import { byArrival, defineList } from '../lists/list.js';

defineRecord('WebhookDelivery', {
  description: 'One attempt to send an event or a test to a webhook.',
  permission: 'CHANGE_SETTINGS',
  links: {
    event: { to: 'Event', by: 'eventId', nullable: true, description: 'Null for a test.' },
  },
  fields: (t) => ({
    attempt: t.exposeInt('attempt', { description: 'Which try at its event this was, from 1.' }),
    sentAt: t.expose('sentAt', { type: 'DateTime', description: 'When it was made.' }),
    milliseconds: t.exposeInt('milliseconds', { description: 'How long it took.' }),
    httpStatus: t.exposeInt('httpStatus', {
      nullable: true,
      description: 'The status of the answer, if there was one.',
    }),
    failure: t.exposeString('failure', {
      nullable: true,
      description: 'Why it failed. Null if it was delivered.',
    }),
  }),
});

defineList('WebhookDelivery', {
  permission: 'CHANGE_SETTINGS',
  orders: byArrival,
  filters: {
    failed: filter('Boolean', 'Only those that failed, or only those that did not.', (failed) => ({
      failure: failed ? { not: null } : null,
    })),
    ...momentFilters('sent', (sentAt) => ({ sentAt })),
  },
}).addTo('Webhook', 'deliveries', { by: 'webhookId', description: 'Each attempt to send to it.' });

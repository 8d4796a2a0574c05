import { allowWebhookOrigin, disallowWebhookOrigin } from '@fisc/exchange';
import { defineCommand } from '../actions/mutation.js';
import { idOf } from '../graphql/ids.js';
import { defineRecord } from '../graphql/records.js';
import { containing, filter } from '../lists/filters.js';
import { byArrival, defineList, sortedBy } from '../lists/list.js';

const permission = 'CHANGE_SETTINGS';
const origin = 'The scheme, host and port, as in `https://erp.example.gov`.';
const isInternal = 'Whether the host may be at a private address, and may use plain HTTP.';

defineRecord('WebhookOrigin', {
  description: 'An address that an admin has allowed webhooks to be sent to.',
  permission,
  fields: (t) => ({
    origin: t.exposeString('origin', { description: origin }),
    isInternal: t.exposeBoolean('isInternal', { description: isInternal }),
    allowedAt: t.expose('allowedAt', { type: 'DateTime', description: 'When it was allowed.' }),
    allowedBy: t.exposeString('allowedBy', { description: 'The name of who allowed it.' }),
  }),
});

defineList('WebhookOrigin', {
  permission,
  orders: { ...byArrival, ...sortedBy('ORIGIN', 'origin', 'address') },
  filters: {
    search: filter('String', 'Part of the address.', (text) => ({ origin: containing(text) })),
  },
}).addToQuery('webhookOrigins', { description: 'The only addresses that webhooks are sent to.' });

defineCommand(allowWebhookOrigin, {
  description: 'Allows webhooks to be sent to one host.',
  permission,
  input: (t) => ({
    origin: t.string({ required: true, description: origin }),
    isInternal: t.boolean({ description: isInternal }),
  }),
});

defineCommand(disallowWebhookOrigin, {
  description: 'Stops all sending to a host. Its webhooks fail, and keep their place.',
  permission,
  input: (t) => ({ originId: t.id(idOf('WebhookOrigin', 'The allowed address.')) }),
});

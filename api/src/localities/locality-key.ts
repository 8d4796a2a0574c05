import { issueLocalityKey, revokeLocalityKey } from '@fisc/exchange';
import { defineCommand } from '../actions/mutation.js';
import { defineSecret } from '../actions/secret.js';
import { idOf } from '../graphql/ids.js';
import { defineRecord } from '../graphql/records.js';
import { filter, momentFilters } from '../lists/filters.js';
import { byArrival, defineList } from '../lists/list.js';

defineRecord('LocalityKey', {
  description: 'Lets a locality list and fetch its own exports, and do nothing else.',
  permission: 'READ_LEDGER',
  fields: (t) => ({
    localityCode: t.exposeString('locality', { description: 'The code of its locality.' }),
    lastFour: t.exposeString('lastFour', {
      description: 'Its last four characters. The rest is not kept.',
    }),
    issuedAt: t.expose('issuedAt', { type: 'DateTime', description: 'When it was issued.' }),
    issuedBy: t.exposeString('issuedBy', { description: 'The name of who issued it.' }),
    revokedAt: t.expose('revokedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was revoked, if it was.',
    }),
  }),
});

defineList('LocalityKey', {
  permission: 'READ_LEDGER',
  orders: byArrival,
  filters: {
    locality: filter('String', 'Only those of the locality with this code.', (code) => ({
      locality: code.trim(),
    })),
    isRevoked: filter(
      'Boolean',
      'Only those that were revoked, or only the others.',
      (isRevoked) => ({ revokedAt: isRevoked ? { not: null } : null }),
    ),
  },
}).addToQuery('localityKeys', { description: "The localities' keys, revoked or not." });

defineRecord('LocalityPull', {
  description: 'A locality fetched an export.',
  permission: 'READ_LEDGER',
  links: {
    export: { to: 'LocalityExport', by: 'exportId', description: 'What it fetched.' },
    key: { to: 'LocalityKey', by: 'keyId', description: 'The key that it showed.' },
  },
  fields: (t) => ({ pulledAt: t.expose('pulledAt', { type: 'DateTime', description: 'When.' }) }),
});

const pulls = defineList('LocalityPull', {
  permission: 'READ_LEDGER',
  orders: byArrival,
  filters: {
    ...momentFilters('pulled', (pulledAt) => ({ pulledAt })),
  },
});
pulls.addTo('LocalityExport', 'pulls', {
  by: 'exportId',
  description: 'Each time that it was fetched.',
});
pulls.addTo('LocalityKey', 'pulls', {
  by: 'keyId',
  description: 'Each time that it fetched a file.',
});

defineSecret('issuedLocalityKey', 'locality-key', "The locality's key that it issued.");

defineCommand(issueLocalityKey, {
  description:
    'Issues a key to a self-administered locality. `issuedLocalityKey` tells it, this once.',
  permission: 'CHANGE_SETTINGS',
  input: (t) => ({ locality: t.string({ required: true, description: "The locality's code." }) }),
});

defineCommand(revokeLocalityKey, {
  description: "Ends a locality's key at once.",
  permission: 'CHANGE_SETTINGS',
  input: (t) => ({ keyId: t.id(idOf('LocalityKey', 'The key.')) }),
});

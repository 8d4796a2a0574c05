import { builder } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';

defineRecord('Address', {
  description: 'A mailing address that an account has or had.',
  permission: 'READ_LEDGER',
  links: {
    action: { to: 'Action', by: 'actionId', description: 'Who recorded it, when and why.' },
  },
  fields: (t) => ({
    street: t.exposeString('street', { description: 'The street and number.' }),
    city: t.exposeString('city', { description: 'The city.' }),
    state: t.exposeString('state', { description: 'The state.' }),
    zip: t.exposeString('zip', { description: 'The ZIP code.' }),
    undeliverable: t.exposeBoolean('undeliverable', {
      description: 'Whether mail to it has come back.',
    }),
    updatedAt: t.field({
      type: 'DateTime',
      description: 'When it was recorded.',
      resolve: async ({ actionId }, _, { rows }) =>
        (await rows.get('Action', actionId)).performedAt,
    }),
  }),
});

builder.objectFields('Account', (t) => ({
  address: t.field({
    type: 'Address',
    nullable: true,
    description: 'Its current address.',
    authScopes: { permission: 'READ_LEDGER' },
    resolve: async ({ id }, _, { rows }) => (await rows.all('Address', 'accountId', id)).at(-1),
  }),
  addresses: t.field({
    type: ['Address'],
    description: 'Every address that it has had, the current one first.',
    authScopes: { permission: 'READ_LEDGER' },
    resolve: async ({ id }, _, { rows }) =>
      (await rows.all('Address', 'accountId', id)).toReversed(),
  }),
}));

export const AddressInput = builder.inputType('AddressInput', {
  description: 'A mailing address.',
  fields: (t) => ({
    street: t.string({ required: true, description: 'The street and number.' }),
    city: t.string({ required: true, description: 'The city.' }),
    state: t.string({ required: true, description: 'The state.' }),
    zip: t.string({ required: true, description: 'The ZIP code.' }),
  }),
});

import { maskedTin, revealTin } from '@fisc/ledger';
import { builder } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';

defineRecord('Customer', {
  description: 'A person or a business, known by TIN.',
  permission: 'READ_LEDGER',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'Its legal name.' }),
    maskedTin: t.string({
      description: 'The last four digits of its SSN or FEIN.',
      resolve: (customer) => maskedTin(customer),
    }),
    tin: t.string({
      nullable: true,
      description: 'Reveals its SSN or FEIN. Needs `REVEAL`.',
      authScopes: { permission: 'REVEAL' },
      resolve: (customer, _, { ledger }) => revealTin(ledger.vault, customer),
    }),
  }),
});

builder.objectFields('Account', (t) => ({
  customer: t.field({
    type: 'Customer',
    description: 'Its primary holder.',
    authScopes: { permission: 'READ_LEDGER' },
    resolve: ({ customerId }, _, { rows }) => rows.get('Customer', customerId),
  }),
  jointHolders: t.field({
    type: ['Customer'],
    description: 'Those who hold it with the primary holder.',
    authScopes: { permission: 'READ_LEDGER' },
    resolve: async ({ id }, _, { rows }) => {
      const holdings = await rows.all('JointHolder', 'accountId', id);
      return holdings.map(({ customerId }) => rows.get('Customer', customerId));
    },
  }),
}));

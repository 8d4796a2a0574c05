import { builder } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { FilingFrequencyType } from './enums.js';

defineRecord('AccountIdentifier', {
  description: 'Another number by which payments and returns may name an account.',
  permission: 'READ_ACCOUNTS',
  fields: (t) => ({
    label: t.exposeString('label', { description: 'What it is, such as "Permit number".' }),
    value: t.exposeString('value', { description: 'The number.' }),
  }),
});

defineRecord('PastFrequency', {
  description: 'A filing frequency that an account had before its latest.',
  permission: 'READ_ACCOUNTS',
  fields: (t) => ({
    frequency: t.expose('frequency', { type: FilingFrequencyType, description: 'The frequency.' }),
    until: t.expose('until', { type: 'Date', description: 'The last day on which it held.' }),
  }),
});

builder.objectFields('Account', (t) => ({
  identifiers: t.field({
    type: ['AccountIdentifier'],
    description: 'Its other numbers.',
    resolve: ({ id }, _, { rows }) => rows.all('AccountIdentifier', 'accountId', id),
  }),
  pastFrequencies: t.field({
    type: ['PastFrequency'],
    description: 'Its earlier filing frequencies, oldest first.',
    resolve: ({ id }, _, { rows }) => rows.all('PastFrequency', 'accountId', id),
  }),
}));

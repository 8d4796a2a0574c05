import { todayOf } from '@fisc/ledger';
import { builder } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';

defineRecord('Agency', {
  description: 'A revenue agency.',
  permission: 'READ_AGENCY',
  fields: (t) => ({
    code: t.exposeString('code', { description: 'Its short code, as the command line takes it.' }),
    name: t.exposeString('name', { description: 'Its name.' }),
    timeZone: t.exposeString('timeZone', {
      description: 'The zone of its business dates, such as `America/Chicago`.',
    }),
    today: t.field({
      type: 'Date',
      description: "Today's date in its time zone.",
      resolve: (_, __, { ledger }) => todayOf(ledger),
    }),
  }),
});

defineRecord('TaxType', {
  description: 'A tax that the agency collects.',
  permission: 'READ_AGENCY',
  fields: (t) => ({
    slug: t.exposeString('slug', {
      description: 'How files, filters and inputs name it, such as `motor-fuel`.',
    }),
    name: t.exposeString('name', { description: 'Its name, such as "Motor Fuel".' }),
  }),
});

builder.queryField('taxTypes', (t) =>
  t.field({
    type: ['TaxType'],
    description: "The agency's tax types, by name.",
    authScopes: { permission: 'READ_AGENCY' },
    resolve: (_, __, { ledger }) => ledger.db.taxType.findMany({ orderBy: { name: 'asc' } }),
  }),
);

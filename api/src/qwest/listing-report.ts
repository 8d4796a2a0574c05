import type { ListingReportForm } from '@fisc/db';
import { listingPage } from '@fisc/exchange';
import type { ListingNote, ListingPage } from '@fisc/programs';
import { veryCostly } from '../graphql/budget.js';
import { builder, defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { containing, filter, momentFilters } from '../lists/filters.js';
import { byArrival, defineList, sortedBy } from '../lists/list.js';
import { defaultPageSize, largestPageSize } from '../lists/paging.js';
import { checkedRange } from '../transmissions/lines.js';

export const FormType = defineEnum<ListingReportForm>(
  'ListingReportForm',
  'What became of a request for directory listings.',
  {
    CONFIRMED: 'It was accepted as it was.',
    CHANGED: 'It was accepted with changes.',
    REJECTED: 'It was rejected.',
  },
);

const NoteType = builder.objectRef<ListingNote>('ListingNote').implement({
  description: 'An error or a change.',
  fields: (t) => ({
    code: t.exposeString('code', { nullable: true, description: 'LECODE.' }),
    remarks: t.exposeStringList('remarks', { description: 'Its lines of text.' }),
  }),
});

const ListingType = builder.objectRef<ListingPage['listings'][number]>('Listing').implement({
  description: 'One directory listing of a report.',
  fields: (t) => ({
    number: t.exposeInt('number', { description: 'Its place among the listings, from 1.' }),
    line: t.exposeInt('line', { description: 'The number of its PO1 in the file.' }),
    telephoneNumber: t.exposeString('telephoneNumber', { nullable: true, description: 'LTN.' }),
    nonStandardNumber: t.exposeString('nonStandardNumber', {
      nullable: true,
      description: 'NSTN.',
    }),
    identifier: t.exposeString('identifier', { nullable: true, description: 'ALI.' }),
    notes: t.expose('notes', { type: [NoteType], description: 'Its errors or changes.' }),
  }),
});

const DetailType = builder.objectRef<ListingPage>('ListingDetail').implement({
  description: 'What a report says of the request, and a page of its listings.',
  fields: (t) => ({
    accountNumber: t.exposeString('accountNumber', {
      nullable: true,
      description: 'AN, the telephone account.',
    }),
    headerNotes: t.expose('headerNotes', { type: [NoteType], description: 'Those of PONHDR.' }),
    detailNotes: t.expose('detailNotes', { type: [NoteType], description: 'Those of PONDTR.' }),
    listings: t.expose('listings', { type: [ListingType], description: 'In order.' }),
  }),
});

defineRecord('ListingReport', {
  description: 'The error detail of a request for directory listings: a Qwest 855.',
  permission: 'READ_TRANSMISSIONS',
  lookUp: true,
  links: {
    transmission: {
      to: 'Transmission',
      by: 'transmissionId',
      nullable: true,
      description: 'The file that it came in.',
    },
    file: { to: 'SealedFile', by: 'fileId', nullable: true, description: 'The file Fisc wrote.' },
  },
  fields: (t) => ({
    form: t.expose('form', { type: FormType, description: 'Its response type.' }),
    partner: t.exposeString('partner', { description: 'The co-provider that it is for.' }),
    pon: t.exposeString('pon', { description: 'The purchase order number.' }),
    ccna: t.exposeString('ccna', { nullable: true, description: "The carrier's abbreviation." }),
    lsrNumber: t.exposeString('lsrNumber', { nullable: true, description: 'The LSR number.' }),
    listingCount: t.exposeInt('listingCount', { description: 'How many listings it has.' }),
    noteCount: t.exposeInt('noteCount', { description: 'How many errors or changes it names.' }),
    exchangedAt: t.expose('exchangedAt', {
      type: 'DateTime',
      description: 'When it came in, or was written.',
    }),
    detail: t.field({
      type: DetailType,
      description: 'Its notes and listings, read from its file.',
      extensions: veryCostly,
      args: {
        from: t.arg.int({ required: true, defaultValue: 1, description: 'The first listing.' }),
        count: t.arg.int({
          required: true,
          defaultValue: defaultPageSize,
          description: `How many listings, up to ${largestPageSize}.`,
        }),
      },
      resolve: (report, range, { ledger }) =>
        listingPage(ledger, report, checkedRange({ ...range, reveal: false })),
    }),
  }),
});

defineList('ListingReport', {
  permission: 'READ_TRANSMISSIONS',
  orders: {
    ...byArrival,
    ...sortedBy('PON', 'pon', 'purchase order number'),
    ...sortedBy('PARTNER', 'partner', 'partner'),
  },
  filters: {
    form: filter(FormType, 'Only those of this form.', (form) => ({ form })),
    search: filter('String', 'Part of the PON, LSR number, CCNA or partner.', (text) => ({
      OR: ['pon', 'lsrNumber', 'ccna', 'partner'].map((name) => ({ [name]: containing(text) })),
    })),
    ...momentFilters('exchanged', (exchangedAt) => ({ exchangedAt })),
  },
}).addToQuery('listingReports', { description: 'The Qwest 855s that came in and went out.' });

builder.objectField('Transmission', 'listingReport', (t) =>
  t.field({
    type: 'ListingReport',
    nullable: true,
    description: 'The Qwest 855 that it holds.',
    resolve: async ({ id }, _, { rows }) =>
      (await rows.all('ListingReport', 'transmissionId', id))[0],
  }),
);

import type { LocalityExportKind } from '@fisc/db';
import { nextExports, oneSpotKindOf, writeLocalityExports, type ExportSlot } from '@fisc/exchange';
import { findProgram, inspectPlain } from '@fisc/programs';
import { defineCommand } from '../actions/mutation.js';
import { builder, defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { dateFilters, filter } from '../lists/filters.js';
import { byAmount, defineList, sortedBy } from '../lists/list.js';
import { shareSealedFiles } from '../sealed-files/sharing.js';
import { localitiesOf, LocalityType } from './locality.js';

shareSealedFiles({
  where: { localityExport: { isNot: null } },
  read: 'READ_LEDGER',
  download: ['DOWNLOAD_OUTBOUND'],
  async inspect(source, range, { file, ledger }) {
    const { kind } = await ledger.db.localityExport.findFirstOrThrow({
      where: { fileId: file.id },
    });
    return (findProgram(`al-onespot-${oneSpotKindOf(kind)}`)?.inspect ?? inspectPlain)(
      source,
      range,
    );
  },
});

const KindType = defineEnum<LocalityExportKind>('LocalityExportKind', 'What an export holds.', {
  RETURNS: "The locality's lines of returns.",
  PAYMENTS: 'Its shares of payments.',
  DEBITS: 'The shares that were taken back, as by a returned debit.',
});

defineRecord('LocalityExport', {
  description: "One of a self-administered locality's three files of a day. It never changes.",
  permission: 'READ_LEDGER',
  lookUp: true,
  links: {
    file: { to: 'SealedFile', by: 'fileId', description: 'Its file name, size and lines.' },
  },
  fields: (t) => ({
    localityCode: t.exposeString('locality', { description: 'The code of its locality.' }),
    locality: t.field({
      type: LocalityType,
      nullable: true,
      description: 'Its locality, unless the settings no longer have it.',
      resolve: async ({ locality }, _, context) => (await localitiesOf(context)).get(locality),
    }),
    kind: t.expose('kind', { type: KindType, description: 'What it holds.' }),
    day: t.expose('day', { type: 'Date', description: 'The weekday that it is for.' }),
    recordCount: t.exposeInt('recordCount', {
      description: 'How many records it has, but for its trailer.',
    }),
    amount: t.expose('amount', { type: 'Money', description: 'Their sum.' }),
    pulledAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'When the locality first fetched it.',
      resolve: async ({ id }, _, { rows }) =>
        (await rows.all('LocalityPull', 'exportId', id))[0]?.pulledAt,
    }),
  }),
});

defineList('LocalityExport', {
  permission: 'READ_LEDGER',
  sums: 'amount',
  orders: {
    NEWEST: ['day', 'desc', 'The latest day comes first.'],
    OLDEST: ['day', 'asc', 'The earliest day comes first.'],
    ...byAmount,
    ...sortedBy('LOCALITY', 'locality', 'locality code'),
  },
  filters: {
    locality: filter('String', 'Only those of the locality with this code.', (code) => ({
      locality: code.trim(),
    })),
    kind: filter(KindType, 'Only those of this kind.', (kind) => ({ kind })),
    isPulled: filter(
      'Boolean',
      'Only those that were fetched, or only the others.',
      (isPulled) => ({
        pulls: isPulled ? { some: {} } : { none: {} },
      }),
    ),
    isEmpty: filter('Boolean', 'Only those with no records, or only the others.', (isEmpty) => ({
      recordCount: isEmpty ? 0 : { gt: 0 },
    })),
    ...dateFilters('dated', (day) => ({ day })),
  },
}).addToQuery('localityExports', { description: 'The files written for localities.' });

const SlotType = builder.objectRef<ExportSlot>('LocalityExportSlot').implement({
  description: "A day's exports of one kind, which are not yet written.",
  fields: (t) => ({
    kind: t.expose('kind', { type: KindType, description: 'What they will hold.' }),
    day: t.expose('day', { type: 'Date', description: 'Their weekday.' }),
    time: t.expose('time', {
      type: 'DateTime',
      description: 'They hold what is posted before this.',
    }),
    isDue: t.boolean({
      description: 'Whether that time has come.',
      resolve: ({ time }, _, { ledger }) => time <= ledger.clock(),
    }),
  }),
});

builder.queryField('nextLocalityExports', (t) =>
  t.field({
    type: [SlotType],
    description: 'The next exports of each kind. Empty until the localities are set.',
    authScopes: { permission: 'READ_LEDGER' },
    resolve: (_, __, { ledger }) => nextExports(ledger),
  }),
);

defineCommand(writeLocalityExports, {
  description: "Does the worker's job at once: writes the exports of the earliest day that is due.",
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    day: t.field({ type: 'Date', description: 'If given, it is refused unless that is the day.' }),
  }),
});

import type { Discrepancy, PairStatus } from '@fisc/db';
import { isOverdue, moneyPairingOf, nextStepForFile, withdrawFile } from '@fisc/exchange';
import { todayOf } from '@fisc/ledger';
import { defineCommand } from '../actions/mutation.js';
import { builder, defineEnum } from '../graphql/builder.js';
import { idOf } from '../graphql/ids.js';
import { defineRecord } from '../graphql/records.js';
import { containing, filter } from '../lists/filters.js';
import { byArrival, defineList } from '../lists/list.js';

export const PairStatusType = defineEnum<PairStatus>(
  'PairStatus',
  'Where a file stands with its partner.',
  {
    WAITING: 'It is sound, and nothing posts until its partner comes.',
    MATCHED: 'It posted with its partner.',
    REJECTED: 'It or its partner was rejected, so neither posts.',
    WITHDRAWN: 'Staff withdrew it while it waited.',
    REPLACED: 'A corrected file posted in its place.',
    TESTED: 'It is a test, which never waits.',
  },
);

const DiscrepancyType = defineEnum<Discrepancy>('Discrepancy', 'How money fails to pay a file.', {
  SHORT: 'It is too little, and the difference is due.',
  OVER_BY_WIRE: 'A wire is too large, and a corrected file is due.',
  OVER_BY_CHECK: 'A check is too large and goes back, and another is due.',
  WRONG_DATA: 'It is for other vouchers, and a corrected file is due.',
});

defineRecord('PairedFile', {
  description: 'The standing of a file that posts only with its partner: another file, or money.',
  permission: 'READ_TRANSMISSIONS',
  links: {
    transmission: { to: 'Transmission', by: 'transmissionId', description: 'The file.' },
    partner: {
      to: 'Transmission',
      by: 'partnerId',
      nullable: true,
      description: 'The file that it was settled with, or replaced by.',
    },
  },
  fields: (t) => ({
    status: t.expose('status', { type: PairStatusType, description: 'Where it stands.' }),
    message: t.exposeString('message', { description: 'What its sender was last told.' }),
    needsMoney: t.boolean({
      description: 'Whether its partner is a wire or a check, and not another file.',
      resolve: ({ program }) => moneyPairingOf(program) !== undefined,
    }),
    discrepancy: t.expose('discrepancy', {
      type: DiscrepancyType,
      nullable: true,
      description: 'Why the money that has come does not pay it.',
    }),
    amountDue: t.expose('amountDue', {
      type: 'Money',
      nullable: true,
      description: 'The further payment that its filer was asked for.',
    }),
    dueDate: t.expose('dueDate', {
      type: 'Date',
      nullable: true,
      description: 'The last day for what it waits for, where there is one.',
    }),
    isOverdue: t.boolean({
      description: 'Whether it still waits after that day.',
      resolve: (file, _, { ledger }) => isOverdue(file, todayOf(ledger)),
    }),
    nextStep: t.string({
      nullable: true,
      description: 'What staff are to do, while it waits.',
      resolve: (file, _, { ledger }) => nextStepForFile(file, todayOf(ledger)),
    }),
  }),
});

builder.objectField('Transmission', 'pairing', (t) =>
  t.field({
    type: 'PairedFile',
    nullable: true,
    description: 'Where it stands with its partner. While it waits, its verdict is of it alone.',
    resolve: async ({ id }, _, { rows }) => (await rows.all('PairedFile', 'transmissionId', id))[0],
  }),
);

defineList('PairedFile', {
  permission: 'READ_TRANSMISSIONS',
  orders: byArrival,
  filters: {
    status: filter(PairStatusType, 'Only those with this status.', (status) => ({ status })),
    fileName: filter('String', 'Part of the file name.', (name) => ({
      transmission: { fileName: containing(name) },
    })),
  },
}).addToQuery('pairedFiles', { description: 'The files that post only with a partner.' });

defineCommand(withdrawFile, {
  description: 'Rejects a file that waits for its partner. Its sender is told the reason.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({ transmissionId: t.id(idOf('Transmission', 'The file.')) }),
});

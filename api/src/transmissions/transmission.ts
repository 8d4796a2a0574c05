import type { Transmission, TransmissionStatus, Verdict } from '@fisc/db';
import { knownPrograms } from '@fisc/exchange';
import { dateAt, maskIfTin } from '@fisc/ledger';
import { z } from 'zod';
import { ProgramType } from '../agency/programs.js';
import { builder, defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { heldSettings } from '../programs/held-settings.js';

export const VerdictType = defineEnum<Verdict>('Verdict', 'What the checks made of a file.', {
  ACCEPTED: 'All of it posted, with warnings at most.',
  ACCEPTED_WITH_ERRORS: 'It posted, but some items went to suspense or were rejected.',
  REJECTED: 'Nothing posted.',
});

export const TransmissionStatusType = defineEnum<TransmissionStatus>(
  'TransmissionStatus',
  'How far a file has come.',
  {
    RECEIVED: 'It is stored, and waits to be checked and posted.',
    PROCESSED: 'It has its verdict.',
    SET_ASIDE: 'Fisc failed on it several times. Nothing posted, and it can be tried again.',
  },
);

const storedTotals = z.record(z.string(), z.coerce.string());

function totalsOf({ totals }: Transmission): [name: string, value: string][] {
  return Object.entries(storedTotals.parse(totals ?? {}));
}

const ControlTotal = builder.objectRef<[name: string, value: string]>('ControlTotal').implement({
  description: 'A count or a sum over a whole file.',
  fields: (t) => ({
    name: t.string({
      description: 'As in the report: for NACHA `entries`, `debit` or `credit`.',
      resolve: ([name]) => name,
    }),
    value: t.string({
      description: 'A count such as `"2"`, or money such as `"12598.00"`.',
      resolve: ([, value]) => value,
    }),
  }),
});

defineRecord('Transmission', {
  description: 'A file as it was received, and what came of it.',
  permission: 'READ_TRANSMISSIONS',
  lookUp: true,
  links: {
    repeatOf: {
      to: 'Transmission',
      by: 'repeatOfId',
      nullable: true,
      description: 'The first copy, if it was refused as a repeat.',
    },
  },
  fields: (t) => ({
    fileName: t.exposeString('fileName', { description: 'The name that it was sent under.' }),
    size: t.exposeInt('size', { description: 'Its size in bytes.' }),
    program: t.field({
      type: ProgramType,
      nullable: true,
      description: 'Its program. Null until it is recognized, and for good if it cannot be.',
      async resolve({ program, receivedAt }, _, context) {
        const held = await heldSettings(context);
        const day = dateAt(receivedAt, held.agency.timeZone);
        const known = context.rows.once(`programs on ${day}`, () => knownPrograms(held, day));
        return known.find((each) => each.program.id === program);
      },
    }),
    sender: t.exposeString('senderName', { description: 'The name of who sent it.' }),
    filer: t.string({
      nullable: true,
      description: 'Whose file it is, where the sender said. It is masked if it could be a TIN.',
      resolve: ({ filer }) => filer && maskIfTin(filer),
    }),
    isTest: t.exposeBoolean('isTest', {
      description:
        'It was sent as a test, or says that it is one. Nothing posted, and its verdict and counts tell what would have.',
    }),
    receivedAt: t.expose('receivedAt', { type: 'DateTime', description: 'When it was stored.' }),
    processedAt: t.expose('processedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it got its verdict.',
    }),
    status: t.expose('status', {
      type: TransmissionStatusType,
      description: 'How far it has come.',
    }),
    verdict: t.expose('verdict', {
      type: VerdictType,
      nullable: true,
      description: 'Null until it is processed.',
    }),
    totals: t.field({
      type: [ControlTotal],
      description: 'Its counts and sums, as they were read.',
      resolve: totalsOf,
    }),
    acceptedCount: t.exposeInt('acceptedCount', { description: 'How many items posted.' }),
    suspenseCount: t.exposeInt('suspenseCount', {
      description: 'How many items went to suspense.',
    }),
    rejectedCount: t.exposeInt('rejectedCount', { description: 'How many items were rejected.' }),
    errorCount: t.exposeInt('errorCount', {
      description: 'How many errors were found, which may be more than were kept.',
    }),
    warningCount: t.exposeInt('warningCount', {
      description: 'How many warnings were found, which may be more than were kept.',
    }),
  }),
});

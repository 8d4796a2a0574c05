import type { Acknowledgment, Finding, Transmission } from '@fisc/db';
import { sealedSource } from '@fisc/exchange';
import { costly, veryCostly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';
import { writeId } from '../graphql/ids.js';
import { defineConnection } from '../lists/connection.js';
import { defaultPageSize, pagingArguments } from '../lists/paging.js';
import { ChannelType } from '../partners/enums.js';
import { programName } from '../partners/known-program.js';
import { inspectAcknowledgment } from '../transmissions/acknowledgment.js';
import { SeverityType } from '../transmissions/finding.js';
import { checkedRange, FieldSpanType, markedLines } from '../transmissions/lines.js';
import type { MarkedLine } from '../transmissions/lines.js';
import { TransmissionStatusType, VerdictType } from '../transmissions/transmission.js';
import { portalOnly } from './own-partner.js';
import { pageOf } from './page-of.js';

// Staff's types lead on to the ledger. These lead nowhere but into the partner's own file.

const FindingType = builder.objectRef<Finding>('PortalFinding').implement({
  description: "Something wrong in a partner's file, and where.",
  fields: (t) => ({
    id: t.id({ description: 'Its id.', resolve: ({ id }) => writeId('Finding', id) }),
    severity: t.expose('severity', { type: SeverityType, description: 'How much it matters.' }),
    code: t.exposeString('code', { description: "The rule's code." }),
    agencyCode: t.exposeString('agencyCode', { nullable: true, description: "The guide's code." }),
    message: t.exposeString('message', { description: 'What is wrong, and what to do.' }),
    field: t.exposeString('field', { nullable: true, description: 'The field at fault.' }),
    line: t.exposeInt('line', { nullable: true, description: 'Null for the whole file.' }),
    column: t.exposeInt('column', { nullable: true, description: 'Its first column.' }),
    length: t.exposeInt('length', { nullable: true, description: 'How many columns it covers.' }),
  }),
});

const Line = builder.objectRef<MarkedLine>('PortalLine').implement({
  description: 'One line of a file, with TINs and bank account numbers masked.',
  fields: (t) => ({
    number: t.exposeInt('number', { description: 'Its number, counting from 1.' }),
    text: t.exposeString('text', { description: 'Its text.' }),
    record: t.exposeString('record', { nullable: true, description: 'The name of its record.' }),
    fields: t.expose('fields', { type: [FieldSpanType], description: 'Its fields.' }),
    findings: t.expose('findings', { type: [FindingType], description: 'What is wrong in it.' }),
  }),
});

const Answer = builder.objectRef<Acknowledgment>('PortalAcknowledgment').implement({
  description: "The agency's answer to a partner's file.",
  fields: (t) => ({
    name: t.exposeString('name', { description: 'What the guide calls it, such as "997".' }),
    downloadPath: t.string({
      description: 'Where to GET the whole of it, unmasked.',
      resolve: ({ id }) => `/downloads/portal/acknowledgments/${writeId('Acknowledgment', id)}`,
    }),
    lines: t.field({
      type: [Line],
      description: `Its first ${defaultPageSize} lines.`,
      extensions: veryCostly,
      async resolve({ fileId }, _, { ledger }) {
        const range = { from: 1, count: defaultPageSize };
        const about = { file: { id: fileId }, ledger };
        const lines = await inspectAcknowledgment(sealedSource(ledger, fileId), range, about);
        return lines.map((line) => ({ ...line, findings: [] }));
      },
    }),
  }),
});

const findingConnection = defineConnection('PortalFinding', undefined);

export const PortalFile = builder.objectRef<Transmission>('PortalFile').implement({
  description: 'A file that the partner sent, by any channel, and what came of it.',
  authScopes: portalOnly,
  fields: (t) => ({
    id: t.id({ description: 'Its id.', resolve: ({ id }) => writeId('Transmission', id) }),
    fileName: t.exposeString('fileName', { description: 'The name that it was sent under.' }),
    programName: t.string({
      nullable: true,
      description: 'Its program. Null until it is recognized, and for good if it cannot be.',
      resolve: ({ program }, _, context) => program && programName(context, program),
    }),
    sender: t.exposeString('senderName', { description: 'The name of who sent it.' }),
    channel: t.expose('channel', {
      type: ChannelType,
      nullable: true,
      description: 'How it came.',
    }),
    isTest: t.exposeBoolean('isTest', { description: 'It is a test, so nothing posted.' }),
    receivedAt: t.expose('receivedAt', { type: 'DateTime', description: 'When it was stored.' }),
    status: t.expose('status', { type: TransmissionStatusType, description: 'How far it is.' }),
    verdict: t.expose('verdict', {
      type: VerdictType,
      nullable: true,
      description: 'Null until it is processed.',
    }),
    waitingFor: t.string({
      nullable: true,
      description: 'If it posts only with another file or with money, and still waits: for what.',
      async resolve({ id }, _, { rows }) {
        const [paired] = await rows.all('PairedFile', 'transmissionId', id);
        return paired?.status === 'WAITING' ? paired.message : null;
      },
    }),
    acceptedCount: t.exposeInt('acceptedCount', { description: 'How many items were accepted.' }),
    suspenseCount: t.exposeInt('suspenseCount', { description: 'How many payments are held.' }),
    rejectedCount: t.exposeInt('rejectedCount', { description: 'How many items were rejected.' }),
    errorCount: t.exposeInt('errorCount', { description: 'How many errors were found.' }),
    warningCount: t.exposeInt('warningCount', { description: 'How many warnings were found.' }),
    findings: t.field({
      type: findingConnection,
      description: 'What is wrong in it, in the order of the file.',
      extensions: costly,
      args: {
        severity: t.arg({ type: SeverityType, description: 'Only those of this severity.' }),
        ...pagingArguments(t.arg),
      },
      resolve: ({ id }, { severity, ...paging }, context) =>
        pageOf(
          context,
          'Finding',
          { transmissionId: id, severity: severity ?? undefined },
          'asc',
          paging,
        ),
    }),
    lines: t.field({
      type: [Line],
      description: 'Some of its lines. Fewer than `count` means that the file has ended.',
      extensions: veryCostly,
      args: {
        from: t.arg.int({ required: true, defaultValue: 1, description: 'The first line.' }),
        count: t.arg.int({ required: true, defaultValue: 100, description: 'How many lines.' }),
      },
      resolve: (file, range, { ledger }) =>
        markedLines(ledger, file, checkedRange({ ...range, reveal: false })),
    }),
    acknowledgments: t.field({
      type: [Answer],
      description: 'Its answers, the main one first.',
      resolve: ({ id }, _, { rows }) => rows.all('Acknowledgment', 'transmissionId', id),
    }),
  }),
});

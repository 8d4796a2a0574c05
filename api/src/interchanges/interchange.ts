import type { AcknowledgmentStatus, Interchange, InterchangeDirection } from '@fisc/db';
import { x12, x12Meaning, x12SetName } from '@fisc/programs';
import { defineEnum } from '../graphql/builder.js';
import type { Context } from '../graphql/context.js';
import { defineRecord } from '../graphql/records.js';
import { shareSealedFiles } from '../sealed-files/sharing.js';

export const DirectionType = defineEnum<InterchangeDirection>(
  'InterchangeDirection',
  'Which way an interchange went.',
  { RECEIVED: 'From a partner to the agency.', SENT: 'From the agency to a partner.' },
);

export const AcknowledgmentStatusType = defineEnum<AcknowledgmentStatus>(
  'AcknowledgmentStatus',
  "What the receiver's 997 or TA1 said. They speak of syntax, not of the business in a set.",
  {
    AWAITED: 'The partner has not yet answered.',
    ACCEPTED: 'Every set was accepted.',
    ACCEPTED_WITH_ERRORS: 'Every set was accepted, with errors noted.',
    PARTLY_ACCEPTED: 'Some sets were rejected.',
    REJECTED: 'Nothing in it was taken.',
    NOT_EXPECTED: 'It is itself an acknowledgment, which is never acknowledged.',
  },
);

shareSealedFiles({
  where: { interchanges: { some: {} } },
  read: 'READ_TRANSMISSIONS',
  download: ['REVEAL', 'UPLOAD'],
  inspect: (source, range) => x12.inspectX12(source, range, []),
});

function distinct({ rows }: Context, ids: (bigint | null)[]): Promise<Interchange[]> {
  const known = new Set(ids.filter((id) => id !== null));
  return Promise.all([...known].map((id) => rows.get('Interchange', id)));
}

defineRecord('InterchangeGroup', {
  description: 'A functional group of an interchange, from GS to GE.',
  permission: 'READ_TRANSMISSIONS',
  fields: (t) => ({
    line: t.exposeInt('line', { description: 'The number of its GS in the file.' }),
    functionalId: t.exposeString('functionalId', { description: 'GS01, such as "TF".' }),
    controlNumber: t.exposeString('controlNumber', { description: 'GS06, without leading zeros.' }),
    setId: t.exposeString('setId', { nullable: true, description: 'ST01 of its first set.' }),
    setName: t.string({
      nullable: true,
      description: 'That set in words, such as "Tax return".',
      resolve: ({ setId }) => setId && x12SetName(setId),
    }),
    setCount: t.exposeInt('setCount', { description: 'How many transaction sets it holds.' }),
    status: t.expose('status', {
      type: AcknowledgmentStatusType,
      description: 'What its receiver made of it.',
    }),
    acceptedCount: t.exposeInt('acceptedCount', {
      nullable: true,
      description: 'How many sets its 997 accepts. Null while it has none.',
    }),
    errors: t.stringList({
      description: "The faults that its 997 finds in the group's own envelope, in words.",
      resolve: ({ codes }) => codes.map((code) => x12Meaning('716', code)),
    }),
  }),
});

defineRecord('Interchange', {
  description: 'An X12 envelope, from ISA to IEA, that came in or went out.',
  permission: 'READ_TRANSMISSIONS',
  lookUp: true,
  links: {
    transmission: {
      to: 'Transmission',
      by: 'transmissionId',
      nullable: true,
      description: 'The file that it came in, or that it was sent in answer to.',
    },
    file: {
      to: 'SealedFile',
      by: 'fileId',
      nullable: true,
      description: 'The file that it went out in.',
    },
  },
  fields: (t) => ({
    direction: t.expose('direction', { type: DirectionType, description: 'Which way it went.' }),
    partner: t.exposeString('partner', {
      description: "The other party's id in the ISA. It is masked if it could be a TIN.",
    }),
    controlNumber: t.exposeString('controlNumber', {
      description: 'ISA13, without leading zeros.',
    }),
    isTest: t.exposeBoolean('isTest', { description: 'It is test data.' }),
    exchangedAt: t.expose('exchangedAt', {
      type: 'DateTime',
      description: 'When it was received or written.',
    }),
    line: t.exposeInt('line', { description: 'The number of its ISA in the file.' }),
    lastLine: t.exposeInt('lastLine', { description: 'The number of its last segment.' }),
    status: t.expose('status', {
      type: AcknowledgmentStatusType,
      description: 'What its receiver made of it.',
    }),
    answerDueAt: t.expose('answerDueAt', {
      type: 'DateTime',
      nullable: true,
      description: 'For one that was sent and needs a 997: 48 hours after it was written.',
    }),
    isOverdue: t.boolean({
      description: 'Its 997 is still awaited after `answerDueAt`.',
      resolve: ({ status, answerDueAt }, _, { ledger }) =>
        status === 'AWAITED' && answerDueAt !== null && answerDueAt <= ledger.clock(),
    }),
    note: t.string({
      nullable: true,
      description: 'The fault that a TA1 finds in its envelope, in words.',
      resolve: ({ note }) => (note && note !== '000' ? x12Meaning('I18', note) : null),
    }),
    groups: t.field({
      type: ['InterchangeGroup'],
      description: 'Its functional groups, in order.',
      resolve: ({ id }, _, { rows }) => rows.all('InterchangeGroup', 'interchangeId', id),
    }),
    acknowledgedBy: t.field({
      type: ['Interchange'],
      description: 'The interchanges that hold its 997s and its TA1.',
      async resolve({ id, notedById }, _, context) {
        const groups = await context.rows.all('InterchangeGroup', 'interchangeId', id);
        return distinct(context, [...groups.map(({ answeredById }) => answeredById), notedById]);
      },
    }),
    acknowledges: t.field({
      type: ['Interchange'],
      description: 'The interchanges that its 997s and TA1s answer.',
      async resolve({ id }, _, context) {
        const groups = await context.rows.all('InterchangeGroup', 'answeredById', id);
        const noted = await context.rows.all('Interchange', 'notedById', id);
        const ids = [...groups.map((each) => each.interchangeId), ...noted.map((each) => each.id)];
        return distinct(context, ids);
      },
    }),
  }),
});

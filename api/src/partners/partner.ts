import type { PartnerPassword } from '@fisc/db';
import { Done } from '../actions/result.js';
import { defineSecret } from '../actions/secret.js';
import { builder } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { containing, filter } from '../lists/filters.js';
import { byArrival, defineList } from '../lists/list.js';
import { ChannelType, PartnerKindType, PartnerModeType } from './enums.js';
import { errorRecordOf, ErrorRecordType } from './error-record.js';

const Password = builder.objectRef<PartnerPassword>('PartnerPassword').implement({
  description: 'A password for the gateway and SFTP. Only a keyed hash of it is kept.',
  authScopes: { permission: 'READ_PARTNERS' },
  fields: (t) => ({
    mode: t.expose('mode', { type: PartnerModeType, description: 'What it sends.' }),
    issuedAt: t.expose('issuedAt', { type: 'DateTime', description: 'When it was issued.' }),
  }),
});

defineRecord('Partner', {
  description: 'Someone outside the agency who sends it files.',
  permission: 'READ_PARTNERS',
  lookUp: true,
  fields: (t) => ({
    name: t.exposeString('name', { description: 'Its name.' }),
    kind: t.expose('kind', { type: PartnerKindType, description: 'What it is.' }),
    login: t.exposeString('login', { description: 'What it gives the gateway and SFTP.' }),
    transmitterId: t.exposeString('transmitterId', {
      nullable: true,
      description: 'What the headers of its Illinois files must name. Null lets them name any.',
    }),
    programs: t.field({
      type: ['PartnerProgram'],
      description: 'Where it stands in each of its programs.',
      resolve: ({ id }, _, { rows }) => rows.all('PartnerProgram', 'partnerId', id),
    }),
    contacts: t.field({
      type: ['PartnerContact'],
      description: 'The people to ask.',
      resolve: ({ id }, _, { rows }) => rows.all('PartnerContact', 'partnerId', id),
    }),
    agreements: t.field({
      type: ['PartnerAgreement'],
      description: 'What it has signed.',
      resolve: ({ id }, _, { rows }) => rows.all('PartnerAgreement', 'partnerId', id),
    }),
    x12Ids: t.field({
      type: ['PartnerX12Id'],
      description: 'The senders that its X12 files must name. With none, they may name any.',
      resolve: ({ id }, _, { rows }) => rows.all('PartnerX12Id', 'partnerId', id),
    }),
    sshKeys: t.field({
      type: ['PartnerSshKey'],
      description: 'Its public keys for SFTP.',
      resolve: ({ id }, _, { rows }) => rows.all('PartnerSshKey', 'partnerId', id),
    }),
    passwords: t.field({
      type: [Password],
      description: 'The passwords that it has been issued.',
      resolve: ({ id }, _, { rows, ledger }) =>
        rows.batch('Partner.passwords', id, async (ids) => {
          const all = await ledger.db.partnerPassword.findMany({
            where: { partnerId: { in: ids } },
            orderBy: { mode: 'asc' },
          });
          return ids.map((each) => all.filter(({ partnerId }) => partnerId === each));
        }),
    }),
    errors: t.field({
      type: ErrorRecordType,
      description: 'How all its recent files have fared.',
      resolve: ({ id }, _, context) => errorRecordOf(context, id),
    }),
  }),
});

export function namedLike(text: string): { OR: object[] } {
  return { OR: [{ name: containing(text) }, { login: containing(text) }] };
}

defineList('Partner', {
  permission: 'READ_PARTNERS',
  orders: {
    NAME: ['name', 'asc', 'By name, from A to Z.'],
    NAME_DESCENDING: ['name', 'desc', 'By name, from Z to A.'],
    ...byArrival,
  },
  filters: {
    search: filter('String', 'Part of the name or of the login.', namedLike),
    kind: filter(PartnerKindType, 'Only those of this kind.', (kind) => ({ kind })),
  },
}).addToQuery('partners', { description: "The agency's trading partners." });

builder.objectFields('Transmission', (t) => ({
  partner: t.field({
    type: 'Partner',
    nullable: true,
    description: 'The partner that sent it. Null for a file that staff took in.',
    resolve: ({ partnerId }, _, { rows }) => rows.find('Partner', partnerId),
  }),
  channel: t.expose('channel', {
    type: ChannelType,
    nullable: true,
    description: 'How its partner sent it.',
  }),
}));

builder.objectFields(Done, (t) => ({
  partner: t.field({
    type: 'Partner',
    nullable: true,
    description: 'The partner that it added or concerns.',
    resolve: ({ partnerId }, _, { rows }) => rows.find('Partner', partnerId),
  }),
}));

defineSecret(
  'issuedPartnerPassword',
  'partner-password',
  'The password that it issued to a partner or to its contact.',
);

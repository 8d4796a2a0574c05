import { todayOf } from '@fisc/ledger';
import { defineCommand, type InputFields } from '../../actions/mutation.js';
import { builder, defineEnum } from '../../graphql/builder.js';
import { idOf } from '../../graphql/ids.js';
import { defineRecord } from '../../graphql/records.js';
import { Viewer } from '../viewer.js';
import * as commands from './mou-commands.js';
import { operationsUnder } from './openings.js';

const permission = 'MANAGE_ACCESS';

const MouStatusType = defineEnum<commands.MouStatus>('MouStatus', 'Whether an MOU holds today.', {
  PENDING: 'Not yet. Those under it see nothing.',
  IN_EFFECT: 'It does.',
  ENDED: 'No longer. Those under it see nothing.',
});

defineRecord('Mou', {
  description: 'A memorandum of understanding: the part of the ledger that a user or key may see.',
  // Whoever is under one may read its terms.
  permission: 'READ_AGENCY',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'Its name, such as that of the other party.' }),
    startsOn: t.expose('startsOn', { type: 'Date', description: 'Its first day.' }),
    endsOn: t.expose('endsOn', { type: 'Date', nullable: true, description: 'Its last day.' }),
    status: t.field({
      type: MouStatusType,
      description: 'Whether it holds today.',
      resolve: (mou, _, { ledger }) => commands.statusOn(todayOf(ledger), mou),
    }),
    taxTypes: t.stringList({
      nullable: true,
      description: 'The slugs of the tax types that it covers. Null for all.',
      resolve: ({ taxTypes }) => (taxTypes.length > 0 ? taxTypes : null),
    }),
    localities: t.stringList({
      nullable: true,
      description: 'The codes of the localities whose accounts it covers. Null for all accounts.',
      resolve: ({ localities }) => (localities.length > 0 ? localities : null),
    }),
    showsPayments: t.exposeBoolean('showsPayments', {
      description: "Whether a period's entries lead on to their payments and remittances.",
    }),
    operations: t.stringList({
      description: 'The queries and mutations that are open under it, if the role allows them.',
      resolve: operationsUnder,
    }),
  }),
});

builder.queryField('mous', (t) =>
  t.field({
    type: ['Mou'],
    description: "The agency's MOUs, in effect or not, by name.",
    authScopes: { permission },
    resolve: (_, __, { ledger }) => ledger.db.mou.findMany({ orderBy: { name: 'asc' } }),
  }),
);

builder.objectField(Viewer, 'mou', (t) =>
  t.field({
    type: 'Mou',
    nullable: true,
    description: 'The MOU that limits it, if one does.',
    resolve: ({ mou }) => mou,
  }),
);

builder.objectField('Account', 'localities', (t) =>
  t.stringList({
    description:
      'The codes of the localities that staff placed it in. It also belongs to those on its returns.',
    authScopes: { permission: 'READ_LEDGER' },
    resolve: async ({ id }, _, { rows }) =>
      (await rows.all('AccountLocality', 'accountId', id)).map(({ locality }) => locality),
  }),
);

const terms = ((t) => ({
  name: t.string({ required: true, description: 'Its name, such as that of the other party.' }),
  startsOn: t.field({ type: 'Date', required: true, description: 'Its first day.' }),
  endsOn: t.field({ type: 'Date', description: 'Its last day.' }),
  taxTypes: t.stringList({ description: 'The slugs of its tax types. Left out, it covers all.' }),
  localities: t.stringList({
    description: 'The codes of its localities. Left out, it covers accounts wherever they are.',
  }),
  showsPayments: t.boolean({ required: true, description: 'Whether payment details show.' }),
})) satisfies InputFields<object>;

defineCommand(commands.addMou, {
  description: 'Adds an MOU, which users and keys can then be put under.',
  permission,
  input: terms,
});

defineCommand(commands.changeMou, {
  description: "Replaces an MOU's terms. To end one, give it a last day.",
  permission,
  input: (t) => ({ mouId: t.id(idOf('Mou', 'The MOU.')), ...terms(t) }),
});

defineCommand(commands.setAccountLocalities, {
  description: 'Replaces the localities that an account is placed in, and so whose MOUs cover it.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    accountId: t.id(idOf('Account', 'The account.')),
    localities: t.stringList({ required: true, description: 'Their codes. Empty for none.' }),
  }),
});

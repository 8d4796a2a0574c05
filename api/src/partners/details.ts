import { fromDateColumn } from '@fisc/db';
import { todayOf } from '@fisc/ledger';
import { defineRecord } from '../graphql/records.js';
import { containing, filter } from '../lists/filters.js';
import { byArrival, defineList, sortedBy } from '../lists/list.js';
import { PartnerModeType } from './enums.js';
import { programName } from './known-program.js';

const permission = 'READ_PARTNERS';

defineRecord('PartnerContact', {
  description: 'A person at a partner.',
  permission,
  fields: (t) => ({
    name: t.exposeString('name', { description: 'Their name.' }),
    duty: t.exposeString('duty', { nullable: true, description: 'What to ask them about.' }),
    email: t.exposeString('email', { description: 'Their email address.' }),
    phone: t.exposeString('phone', { nullable: true, description: 'Their phone number.' }),
    hasPortalAccess: t.boolean({
      description: 'Whether they can sign in to the portal.',
      resolve: async ({ partnerId, email }, _, { rows }) =>
        (await rows.all('User', 'partnerId', partnerId)).some((user) => user.email === email),
    }),
  }),
});

defineRecord('PartnerAgreement', {
  description: 'A paper that a partner has signed.',
  permission,
  fields: (t) => ({
    title: t.exposeString('title', { description: 'What it is.' }),
    programName: t.string({
      nullable: true,
      description: "The program that it is for. Null if it covers all the partner's.",
      resolve: ({ program }, _, context) => program && programName(context, program),
    }),
    signedBy: t.exposeString('signedBy', { description: 'Who signed for the partner.' }),
    signedOn: t.expose('signedOn', { type: 'Date', description: 'When.' }),
    endsOn: t.expose('endsOn', { type: 'Date', nullable: true, description: 'Its last day.' }),
  }),
});

defineRecord('PartnerX12Id', {
  description: 'A sender under which a partner sends X12.',
  permission,
  fields: (t) => ({
    qualifier: t.exposeString('qualifier', { description: 'ISA05.' }),
    senderId: t.exposeString('shownId', { description: 'ISA06, masked if it could be a TIN.' }),
  }),
});

defineRecord('PartnerSshKey', {
  description: 'A public key with which a partner signs in to SFTP.',
  permission,
  fields: (t) => ({
    mode: t.expose('mode', { type: PartnerModeType, description: 'What it sends.' }),
    fingerprint: t.exposeString('fingerprint', { description: 'As `ssh-keygen -l` prints it.' }),
    comment: t.exposeString('comment', { nullable: true, description: 'The end of its line.' }),
  }),
});

defineRecord('Authorization', {
  description: "An account's leave for a partner to act for it.",
  permission,
  links: { account: { to: 'Account', by: 'accountId', description: 'The account.' } },
  fields: (t) => ({
    startsOn: t.expose('startsOn', { type: 'Date', description: 'Its first day.' }),
    endsOn: t.expose('endsOn', { type: 'Date', nullable: true, description: 'Its last day.' }),
    isInForce: t.boolean({
      description: 'Whether it holds today.',
      resolve({ startsOn, endsOn }, _, { ledger }) {
        const today = todayOf(ledger);
        return fromDateColumn(startsOn) <= today && (!endsOn || today <= fromDateColumn(endsOn));
      },
    }),
  }),
});

defineList('Authorization', {
  permission,
  orders: { ...byArrival, ...sortedBy('FIRST_DAY', 'startsOn', 'first day') },
  filters: {
    search: filter('String', "Part of the account's name or number.", (text) => ({
      account: { OR: [{ name: containing(text) }, { number: containing(text) }] },
    })),
  },
}).addTo('Partner', 'authorizations', {
  by: 'partnerId',
  description: "An agent's clients, or another partner's own accounts, past ones among them.",
});

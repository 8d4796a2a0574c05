import * as exchange from '@fisc/exchange';
import { defineCommand, defineMutation } from '../actions/mutation.js';
import { idOf } from '../graphql/ids.js';
import { openPortalToContact } from '../portal/open-portal.js';
import { PartnerKindType, PartnerModeType } from './enums.js';

const permission = 'MANAGE_PARTNERS';
const partner = idOf('Partner', 'The partner.');
const contact = idOf('PartnerContact', 'The contact.');
const mode = { type: PartnerModeType, required: true, description: 'What it sends.' } as const;
const lastDay = { type: 'Date', description: 'Its last day.' } as const;

defineMutation('editPartner', {
  description: "Changes a partner's details. What is left out stays as it is.",
  permission,
  command: exchange.editPartner,
  input: (t) => ({
    partnerId: t.id(partner),
    name: t.string({ description: 'Its name.' }),
    kind: t.field({ type: PartnerKindType, description: 'What it is.' }),
    transmitterId: t.string({ description: 'Its Illinois transmitter ID. Null removes it.' }),
  }),
  toCommand: ({ name, kind, ...rest }) => ({
    ...rest,
    name: name ?? undefined,
    kind: kind ?? undefined,
  }),
});

defineCommand(exchange.issuePartnerPassword, {
  description: 'Replaces a password. `issuedPartnerPassword` tells the new one, this once.',
  permission,
  input: (t) => ({ partnerId: t.id(partner), mode: t.field(mode) }),
});

defineCommand(exchange.addPartnerSshKey, {
  description: 'Lets a partner sign in to SFTP with a key.',
  permission,
  input: (t) => ({
    partnerId: t.id(partner),
    mode: t.field(mode),
    publicKey: t.string({ required: true, description: 'The line of an OpenSSH .pub file.' }),
  }),
});

defineCommand(exchange.removePartnerSshKey, {
  description: "Removes a partner's key.",
  permission,
  input: (t) => ({ keyId: t.id(idOf('PartnerSshKey', 'The key.')) }),
});

defineCommand(exchange.addPartnerX12Id, {
  description: "Registers a sender. From then on the partner's X12 must name one of its own.",
  permission,
  input: (t) => ({
    partnerId: t.id(partner),
    qualifier: t.string({ required: true, description: 'ISA05.' }),
    senderId: t.string({ required: true, description: 'ISA06.' }),
  }),
});

defineCommand(exchange.removePartnerX12Id, {
  description: "Removes one of a partner's X12 senders.",
  permission,
  input: (t) => ({ x12Id: t.id(idOf('PartnerX12Id', 'The sender.')) }),
});

defineCommand(exchange.addPartnerContact, {
  description: 'Adds a contact to a partner.',
  permission,
  input: (t) => ({
    partnerId: t.id(partner),
    name: t.string({ required: true, description: 'Their name.' }),
    email: t.string({ required: true, description: 'Their email address.' }),
    duty: t.string({ description: 'What to ask them about.' }),
    phone: t.string({ description: 'Their phone number.' }),
  }),
});

defineCommand(exchange.removePartnerContact, {
  description: 'Removes a contact, who can no longer sign in to the portal.',
  permission,
  input: (t) => ({ contactId: t.id(contact) }),
});

defineCommand(openPortalToContact, {
  description:
    'Lets a contact sign in to the portal, or replaces their password. `issuedPartnerPassword` tells it, this once.',
  permission,
  input: (t) => ({ contactId: t.id(contact) }),
});

defineCommand(exchange.closePortalToContact, {
  description: "Ends a contact's access to the portal, at once.",
  permission,
  input: (t) => ({ contactId: t.id(contact) }),
});

defineCommand(exchange.recordPartnerAgreement, {
  description: 'Records a paper that a partner has signed.',
  permission,
  input: (t) => ({
    partnerId: t.id(partner),
    title: t.string({ required: true, description: 'What it is.' }),
    program: t.string({ description: "The id of its program. Null covers all the partner's." }),
    signedBy: t.string({ required: true, description: 'Who signed for the partner.' }),
    signedOn: t.field({ type: 'Date', required: true, description: 'When.' }),
    endsOn: t.field(lastDay),
  }),
});

defineCommand(exchange.endPartnerAgreement, {
  description: 'Sets the last day of an agreement.',
  permission,
  input: (t) => ({
    agreementId: t.id(idOf('PartnerAgreement', 'The agreement.')),
    endsOn: t.field({ ...lastDay, required: true }),
  }),
});

defineCommand(exchange.authorizePartner, {
  description: "Records an account's leave for a partner to act for it.",
  permission,
  input: (t) => ({
    partnerId: t.id(partner),
    accountId: t.id(idOf('Account', "The client's account, or the partner's own.")),
    startsOn: t.field({ type: 'Date', required: true, description: 'Its first day.' }),
    endsOn: t.field(lastDay),
  }),
});

defineCommand(exchange.endPartnerAuthorization, {
  description: 'Ends an authorization. To end it on the day before it starts is to cancel it.',
  permission,
  input: (t) => ({
    authorizationId: t.id(idOf('Authorization', 'The authorization.')),
    endsOn: t.field({ ...lastDay, required: true }),
  }),
});

import * as ledger from '@fisc/ledger';
import { defineCommand } from '../actions/mutation.js';
import { idOf } from '../graphql/ids.js';
import { AddressInput } from './address.js';
import { FilingFrequencyType } from './enums.js';

const accountId = idOf('Account', 'The account.');

defineCommand(ledger.registerAccount, {
  description: 'Registers an account, and posts any money in suspense that names it.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    number: t.string({ required: true, description: 'Its number, unique within its tax type.' }),
    name: t.string({ required: true, description: 'The name that it is held under.' }),
    tin: t.string({
      required: true,
      description: "The holder's SSN or FEIN, with or without dashes.",
    }),
    taxType: t.string({ required: true, description: 'The slug of its tax type.' }),
    filingFrequency: t.field({
      type: FilingFrequencyType,
      required: true,
      description: 'How often it files.',
    }),
    address: t.field({ type: AddressInput, description: 'Its mailing address.' }),
  }),
});

defineCommand(ledger.editAccount, {
  description: "Changes an account's name or TIN. What is left out stays as it is.",
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    accountId: t.id(accountId),
    name: t.string({ description: 'The new name.' }),
    tin: t.string({ description: 'The SSN or FEIN of the new primary holder.' }),
  }),
});

defineCommand(ledger.closeAccount, {
  description: 'Closes an account. Its balance stands.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({ accountId: t.id(accountId) }),
});

defineCommand(ledger.reopenAccount, {
  description: 'Reopens a closed account, and posts any money in suspense that names it.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({ accountId: t.id(accountId) }),
});

defineCommand(ledger.changeFilingFrequency, {
  description: 'Changes how often an account files. Periods that exist keep their dates.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    accountId: t.id(accountId),
    filingFrequency: t.field({
      type: FilingFrequencyType,
      required: true,
      description: 'The new frequency.',
    }),
    effectiveFrom: t.field({
      type: 'Date',
      required: true,
      description: 'The first day of a month after its last period.',
    }),
  }),
});

defineCommand(ledger.changeAddress, {
  description: 'Gives an account a new address. The old one stays in its history.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    accountId: t.id(accountId),
    address: t.field({ type: AddressInput, required: true, description: 'The new address.' }),
  }),
});

defineCommand(ledger.markAddress, {
  description: "Marks an account's current address as undeliverable, or clears the mark.",
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    accountId: t.id(accountId),
    undeliverable: t.boolean({ required: true, description: 'Whether mail to it comes back.' }),
  }),
});

defineCommand(ledger.addJointHolder, {
  description: 'Adds a joint holder to an account.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    accountId: t.id(accountId),
    name: t.string({ required: true, description: 'Their name, used if the TIN is new.' }),
    tin: t.string({ required: true, description: 'Their SSN or FEIN.' }),
  }),
});

defineCommand(ledger.removeJointHolder, {
  description: 'Removes a joint holder from an account.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    accountId: t.id(accountId),
    customerId: t.id(idOf('Customer', 'The joint holder.')),
  }),
});

defineCommand(ledger.addIdentifier, {
  description: 'Gives an account another number, and posts any money in suspense that names it.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    accountId: t.id(accountId),
    label: t.string({ required: true, description: 'What it is, such as "Permit number".' }),
    value: t.string({
      required: true,
      description: 'The number. It is not masked, so never a TIN.',
    }),
  }),
});

defineCommand(ledger.removeIdentifier, {
  description: "Removes one of an account's other numbers.",
  permission: 'CHANGE_LEDGER',
  input: (t) => ({ identifierId: t.id(idOf('AccountIdentifier', 'The identifier.')) }),
});

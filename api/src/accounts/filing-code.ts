import type { FilingCodeKind } from '@fisc/db';
import { registerFilingCode, removeFilingCode } from '@fisc/ledger';
import { defineCommand } from '../actions/mutation.js';
import { builder, defineEnum } from '../graphql/builder.js';
import { idOf } from '../graphql/ids.js';
import { defineRecord } from '../graphql/records.js';

const Kind = defineEnum<FilingCodeKind>('FilingCodeKind', 'What a filing code is.', {
  SIGNATURE_CODE:
    'Six letters and digits that sign a return. It is secret, and an account has one.',
  BEN: 'A business eFile number of eight digits. It is secret, and an account has one.',
  LICENCE: 'The number of a license that the account holds.',
  CREDIT_CERTIFICATE: 'The twelve digits of a tax credit that was awarded to the account.',
});

defineRecord('FilingCode', {
  description: "A code that an account's files must give, or may.",
  permission: 'READ_LEDGER',
  fields: (t) => ({
    kind: t.expose('kind', { type: Kind, description: 'What it is.' }),
    code: t.exposeString('shown', {
      nullable: true,
      description: 'The code. Null for a secret one, which is kept only as a keyed hash.',
    }),
    validFrom: t.expose('validFrom', {
      type: 'Date',
      nullable: true,
      description: 'Its first day, if it has one.',
    }),
    validUntil: t.expose('validUntil', {
      type: 'Date',
      nullable: true,
      description: 'Its last day, if it has one.',
    }),
  }),
});

builder.objectField('Account', 'filingCodes', (t) =>
  t.field({
    type: ['FilingCode'],
    description: 'The codes that its files are checked against.',
    authScopes: { permission: 'READ_LEDGER' },
    resolve: ({ id }, _, { rows }) => rows.all('FilingCode', 'accountId', id),
  }),
);

defineCommand(registerFilingCode, {
  description: "Registers a filing code. A secret one takes the place of the account's last.",
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    accountId: t.id(idOf('Account', 'The account.')),
    kind: t.field({ type: Kind, required: true, description: 'What it is.' }),
    code: t.string({
      required: true,
      description: 'The code. Blanks, hyphens and letter case do not matter.',
    }),
    validFrom: t.field({ type: 'Date', description: 'Its first day.' }),
    validUntil: t.field({ type: 'Date', description: 'Its last day.' }),
  }),
});

defineCommand(removeFilingCode, {
  description: 'Removes a filing code from its account.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({ filingCodeId: t.id(idOf('FilingCode', 'The code.')) }),
});

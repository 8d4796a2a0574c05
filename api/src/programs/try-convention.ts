import { tryConvention, type ConventionTrial } from '@fisc/exchange';
import { asResult, isRefused, RefusalType } from '../actions/refusal.js';
import { costly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';
import { AddendaFindingType } from './addenda-finding.js';
import { Convention } from './convention.js';

const TriedAmount = builder.objectRef<ConventionTrial['amounts'][number]>('TriedAmount').implement({
  description: 'One amount of a pasted addenda.',
  fields: (t) => ({
    label: t.exposeString('label', { description: 'What it is.' }),
    amount: t.expose('amount', { type: 'Money', description: 'How much.' }),
  }),
});

const TriedAddenda = builder.objectRef<ConventionTrial>('TriedAddenda').implement({
  description: 'What a convention makes of an addenda. What it cannot read is null.',
  fields: (t) => ({
    taxpayerId: t.exposeString('taxpayerId', {
      nullable: true,
      description: 'The ID by which the account would be found.',
    }),
    taxTypeCode: t.exposeString('taxTypeCode', {
      nullable: true,
      description: 'Its tax type code.',
    }),
    codeName: t.exposeString('taxTypeName', { nullable: true, description: 'That code in words.' }),
    taxTypeName: t.exposeString('postsTo', {
      nullable: true,
      description: 'The tax type that it would post to.',
    }),
    periodEnd: t.expose('periodEnd', {
      type: 'Date',
      nullable: true,
      description: 'The last day of its period.',
    }),
    amounts: t.expose('amounts', { type: [TriedAmount], description: 'Its amounts.' }),
    amount: t.expose('amount', {
      type: 'Money',
      nullable: true,
      description: 'What they come to, which the entry must be for.',
    }),
    form: t.string({
      nullable: true,
      description: 'The return that it would file.',
      resolve: (tried) => tried.return?.form,
    }),
    goesToSuspense: t.boolean({
      description: 'Whether a fault in it would send its payment to suspense.',
      resolve: ({ fault }) => fault !== null,
    }),
    findings: t.expose('findings', {
      type: [AddendaFindingType],
      description: 'What is wrong in it.',
    }),
  }),
});

const TrialResult = builder.unionType('ConventionTrialResult', {
  description: 'What an addenda reads as, or why the convention is not valid.',
  types: [TriedAddenda, RefusalType],
  resolveType: (result) => (isRefused(result) ? RefusalType : TriedAddenda),
});

builder.queryField('tryConvention', (t) =>
  t.field({
    type: TrialResult,
    description: 'Reads an addenda by a convention, and saves nothing.',
    authScopes: { permission: 'READ_SETTINGS' },
    extensions: costly,
    args: {
      convention: t.arg({
        type: Convention.input,
        required: true,
        description: 'The convention to try.',
      }),
      addenda: t.arg.string({
        required: true,
        description: 'A TXP segment, or a whole addenda record.',
      }),
      amount: t.arg({
        type: 'Money',
        description: "The entry's amount, to compare with the addenda's.",
      }),
    },
    resolve: async (_, trial, { ledger }) => asResult(await tryConvention(ledger, trial)),
  }),
);

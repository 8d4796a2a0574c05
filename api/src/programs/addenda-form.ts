import type { AddendaForm, FormCode, FormId } from '@fisc/programs';
import { builder } from '../graphql/builder.js';
import { PeriodLength } from './convention.js';

const IdField = builder.objectRef<FormId>('AddendaIdField').implement({
  description: 'A number that a filer must give.',
  fields: (t) => ({
    label: t.exposeString('label', { description: 'What filers call it.' }),
    hint: t.exposeString('hint', { description: 'Its form, such as "8 digits".' }),
  }),
});

const AmountField = builder
  .objectRef<FormCode['amountTypes'][number]>('AddendaAmountField')
  .implement({
    description: 'An amount that a filer may give.',
    fields: (t) => ({
      key: t.exposeString('key', { description: 'Its name in `buildAddenda`.' }),
      label: t.exposeString('label', { description: 'What it is.' }),
      subtracts: t.exposeBoolean('subtracts', {
        description: 'Whether it is taken from the others.',
      }),
    }),
  });

const Code = builder.objectRef<FormCode>('AddendaCode').implement({
  description: 'A tax that a filer may pay.',
  fields: (t) => ({
    code: t.exposeString('code', { description: 'Its tax type code.' }),
    name: t.exposeString('name', { description: 'The code in words.' }),
    form: t.exposeString('form', {
      nullable: true,
      description: 'The return that paying it files.',
    }),
    amountTypes: t.expose('amountTypes', { type: [AmountField], description: 'Its amounts.' }),
  }),
});

export const AddendaFormType = builder.objectRef<AddendaForm>('AddendaForm').implement({
  description: 'What to ask a filer, for `buildAddenda`.',
  fields: (t) => ({
    taxpayerId: t.expose('taxpayerId', { type: IdField, description: 'The taxpayer ID.' }),
    accountNumber: t.expose('accountNumber', {
      type: IdField,
      nullable: true,
      description: 'An account number, where the entry gives one.',
    }),
    asksForFein: t.exposeBoolean('asksForFein', {
      description: 'Whether the addenda has a FEIN beside the ID.',
    }),
    asksForTaxType: t.exposeBoolean('asksForTaxType', {
      description: 'If not, there is one code, which need not be given.',
    }),
    asksForVerification: t.exposeBoolean('asksForVerification', {
      description: 'Whether the addenda has a verification value.',
    }),
    period: t.expose('period', {
      type: PeriodLength,
      nullable: true,
      description: 'Null if the addenda names no period.',
    }),
    codes: t.expose('codes', { type: [Code], description: 'The taxes that can be paid.' }),
  }),
});

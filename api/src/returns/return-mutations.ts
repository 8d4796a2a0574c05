import * as ledger from '@fisc/ledger';
import { defineCommand } from '../actions/mutation.js';
import { builder } from '../graphql/builder.js';
import { idOf } from '../graphql/ids.js';
import { ReturnKindType } from './tax-return.js';

const ReturnLineInput = builder.inputType('ReturnLineInput', {
  description: "One line of a return's form.",
  fields: (t) => ({
    number: t.string({ required: true, description: 'Its number on the form, such as `4a`.' }),
    label: t.string({ required: true, description: 'Its label on the form.' }),
    amount: t.field({ type: 'Money', required: true, description: 'The amount declared.' }),
  }),
});

const ScheduleLineInput = builder.inputType('ScheduleLineInput', {
  description: 'One line of a schedule.',
  fields: (t) => ({
    schedule: t.string({ required: true, description: 'The name of its schedule.' }),
    description: t.string({ required: true, description: 'What it reports.' }),
    reference: t.string({ description: 'Such as an invoice number.' }),
    amount: t.field({ type: 'Money', description: 'Its amount, if it has one.' }),
  }),
});

defineCommand(ledger.fileReturn, {
  description: 'Files a return or an amendment. Payments that came before it are applied to it.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    accountId: t.id(idOf('Account', 'The account.')),
    periodEnd: t.field({
      type: 'Date',
      required: true,
      description: 'The last day of the period.',
    }),
    kind: t.field({
      type: ReturnKindType,
      required: true,
      description: 'Whether it is the original or an amendment.',
    }),
    form: t.string({ required: true, description: 'The name of its form.' }),
    submittedDate: t.field({
      type: 'Date',
      required: true,
      description: 'The day on which it was legally filed.',
    }),
    taxDue: t.field({ type: 'Money', required: true, description: 'The tax that it declares.' }),
    lines: t.field({ type: [ReturnLineInput], description: "Its lines, in the form's order." }),
    scheduleLines: t.field({
      type: [ScheduleLineInput],
      description: 'The lines of its schedules.',
    }),
  }),
});

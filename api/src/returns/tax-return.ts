import type { ReturnKind } from '@fisc/db';
import { confirmationNumberOf, readReturnFacts, readReturnLines } from '@fisc/ledger';
import type { ReturnFact, ReturnLine } from '@fisc/ledger';
import { EntryStatusType } from '../entries/enums.js';
import { statusOf } from '../entries/standing.js';
import { builder, defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { SourceLocation, sourceOf } from '../transmissions/source-location.js';

export const ReturnKindType = defineEnum<ReturnKind>(
  'ReturnKind',
  'How a return stands to those before it.',
  {
    ORIGINAL: "The period's first.",
    REPLACEMENT: 'An amendment that takes the place of all before it.',
    ADDITION: 'An amendment that adds to those before it.',
  },
);

export const ReturnLineType = builder.objectRef<ReturnLine>('ReturnLine').implement({
  description: "One line of a return's form.",
  fields: (t) => ({
    number: t.exposeString('number', { description: 'Its number on the form, such as `4a`.' }),
    label: t.exposeString('label', { description: 'Its label on the form.' }),
    amount: t.expose('amount', {
      type: 'Money',
      description: 'The amount declared: dollars, unless it has a `unit`.',
    }),
    unit: t.exposeString('unit', {
      nullable: true,
      description: 'What the amount counts, such as `gallons`. Null for dollars.',
    }),
  }),
});

export const FactType = builder.objectRef<ReturnFact>('Fact').implement({
  description: 'Something that a return or a schedule line says, in words.',
  fields: (t) => ({
    label: t.exposeString('label', { description: 'What it is.' }),
    value: t.exposeString('value', { description: 'What was declared. A TIN is masked.' }),
  }),
});

defineRecord('TaxReturn', {
  description: 'A return as it was filed.',
  permission: 'READ_LEDGER',
  lookUp: true,
  links: { period: { to: 'Period', by: 'periodId', description: 'The period that it is for.' } },
  fields: (t) => ({
    confirmationNumber: t.string({
      description: 'What the filer was told: `B` if it came in a file, or `M`, and ten digits.',
      resolve: (taxReturn) => confirmationNumberOf(taxReturn),
    }),
    kind: t.expose('kind', {
      type: ReturnKindType,
      description: 'Whether it is the original or an amendment.',
    }),
    form: t.exposeString('form', { description: 'The name of its form.' }),
    series: t.exposeString('series', {
      nullable: true,
      description: "Names a report that stands beside the period's return, such as one terminal's.",
    }),
    taxDue: t.expose('taxDue', { type: 'Money', description: 'The tax that it declares.' }),
    submittedDate: t.expose('submittedDate', {
      type: 'Date',
      description: 'The day on which it was legally filed.',
    }),
    processedAt: t.expose('processedAt', { type: 'DateTime', description: 'When it was posted.' }),
    status: t.field({
      type: EntryStatusType,
      description: 'Whether it stands, or was replaced or reversed.',
      resolve: async ({ id, periodId }, _, { rows }) => {
        const entries = await rows.all('Entry', 'periodId', periodId);
        const entry = entries.find(({ returnId }) => returnId === id);
        if (!entry) throw new Error(`Return ${id} has no entry.`);
        return statusOf(rows, entry);
      },
    }),
    lines: t.field({
      type: [ReturnLineType],
      description: "Its lines, in the form's order.",
      resolve: (taxReturn) => readReturnLines(taxReturn),
    }),
    facts: t.field({
      type: [FactType],
      description: 'What it says that is no figure.',
      resolve: (taxReturn) => readReturnFacts(taxReturn),
    }),
    source: t.field({
      type: SourceLocation,
      nullable: true,
      description: 'Its lines in the file that it came in. Null if it was keyed.',
      resolve: (taxReturn) => sourceOf(taxReturn),
    }),
  }),
});

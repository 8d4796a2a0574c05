import type { Reference, ReferenceTable } from '@fisc/programs';
import { builder } from '../graphql/builder.js';

const Row = builder.objectRef<readonly string[]>('ReferenceRow').implement({
  description: "One row of a table in a program's reference.",
  fields: (t) => ({
    cells: t.stringList({ description: 'One for each heading.', resolve: (cells) => cells }),
  }),
});

const Table = builder.objectRef<ReferenceTable>('ReferenceTable').implement({
  description: "A program's settings, its rules, one of its layouts or a table of its codes.",
  fields: (t) => ({
    title: t.exposeString('title', { description: 'What it lists.' }),
    note: t.exposeString('note', { nullable: true, description: 'What holds for all of it.' }),
    headings: t.exposeStringList('headings', { description: "Its columns' headings." }),
    rows: t.expose('rows', { type: [Row], description: 'Its rows.' }),
  }),
});

export const ReferenceType = builder.objectRef<Reference>('ProgramReference').implement({
  description: 'What a program reads, and how. Its text is plain, but for code in backticks.',
  fields: (t) => ({
    guide: t.exposeString('guide', { description: "The agency's document that it follows." }),
    introduction: t.exposeStringList('introduction', {
      description: 'What the file is, what it posts and how it is answered, in paragraphs.',
    }),
    fromTheGuide: t.exposeStringList('fromTheGuide', {
      description: "Which parts are the agency's.",
    }),
    rulings: t.exposeStringList('rulings', {
      description: 'What Fisc decides where the guide is silent or at odds with itself.',
    }),
    tables: t.expose('tables', {
      type: [Table],
      description: 'Its settings and rules, and then its layouts and codes.',
    }),
  }),
});

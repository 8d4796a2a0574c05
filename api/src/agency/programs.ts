import { loadPrograms } from '@fisc/exchange';
import type { Program } from '@fisc/programs';
import { builder } from '../graphql/builder.js';

export const ProgramType = builder.objectRef<Program>('Program').implement({
  description: 'One kind of file that the agency takes in.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'How uploads and filters name it, such as `mo-txp`.' }),
    name: t.exposeString('name', { description: 'Its name.' }),
    description: t.exposeString('description', { description: 'What its files hold.' }),
    templateUrl: t.string({
      nullable: true,
      description: 'The path of a CSV to start from, for a program that people fill in by hand.',
      resolve: ({ id, template }) => template && `/downloads/templates/${id}.csv`,
    }),
  }),
});

builder.queryField('programs', (t) =>
  t.field({
    type: [ProgramType],
    description: "The agency's programs.",
    authScopes: { permission: 'READ_AGENCY' },
    resolve: async (_, __, { ledger }) => (await loadPrograms(ledger)).map((each) => each.program),
  }),
);

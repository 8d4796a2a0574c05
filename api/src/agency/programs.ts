import { programsOf, type AgencyProgram } from '@fisc/exchange';
import { todayOf } from '@fisc/ledger';
import { builder } from '../graphql/builder.js';
import { AddendaFormType } from '../programs/addenda-form.js';
import { heldSettings } from '../programs/held-settings.js';

export const ProgramType = builder.objectRef<AgencyProgram>('Program').implement({
  description: 'One kind of file that the agency takes in.',
  fields: (t) => ({
    id: t.id({
      description: 'How uploads and filters name it, such as `mo-txp`.',
      resolve: ({ program }) => program.id,
    }),
    name: t.string({ description: 'Its name.', resolve: ({ program }) => program.name }),
    description: t.string({
      description: 'What its files hold.',
      resolve: ({ program }) => program.description,
    }),
    postsNothing: t.boolean({
      description: 'Its files are checked and kept, and never touch the ledger.',
      resolve: ({ program }) => program.postsNothing ?? false,
    }),
    templateUrl: t.string({
      nullable: true,
      description: 'The path of a CSV to start from, for a program that people fill in by hand.',
      resolve: ({ program: { id, template } }) => template && `/downloads/templates/${id}.csv`,
    }),
    addendaForm: t.field({
      type: AddendaFormType,
      nullable: true,
      description: 'For a TXP program, what `buildAddenda` needs to know.',
      resolve: ({ program, settings }) => program.txp?.form(settings),
    }),
  }),
});

builder.queryField('programs', (t) =>
  t.field({
    type: [ProgramType],
    description: 'The programs that the agency takes today.',
    authScopes: { permission: 'READ_AGENCY' },
    resolve: async (_, __, context) =>
      programsOf(await heldSettings(context), todayOf(context.ledger)),
  }),
);

import { knownPrograms, type AgencyProgram } from '@fisc/exchange';
import { todayOf } from '@fisc/ledger';
import { findProgram, otherSide, type Program } from '@fisc/programs';
import { builder } from '../graphql/builder.js';
import { heldSettings } from '../programs/held-settings.js';

/** A sample of corrections posts only after the sample that it corrects. */
const corrects: Readonly<Record<string, string>> = {
  'ny-estate-adjustments': 'ny-estate',
  'ny-sales-adjustments': 'ny-sales',
};

/** These answer debits that only the agency itself can have sent. */
const answersDebits = ['ach-returns', 'ny-ifta-ach-ack', 'ny-ifta-ach-returns'];

function adviceOn({ id, pairing }: Program): string | null {
  const nameOf = (other: string): string => `“${findProgram(other)?.name ?? other}”`;
  const sentences = [
    corrects[id] && `Post the sample of ${nameOf(corrects[id])} first.`,
    pairing?.with === 'file' && `It waits for ${nameOf(otherSide(pairing, id).program)}.`,
    pairing?.with === 'money' && 'It waits for the wire or check that pays it.',
    answersDebits.includes(id) && 'It answers made-up debits, so a dry run finds them unmatched.',
  ];
  return sentences.filter(Boolean).join(' ') || null;
}

const pathOf = ({ program }: AgencyProgram): string => `/downloads/samples/${program.id}`;

const SampleType = builder.objectRef<AgencyProgram>('ProgramSample').implement({
  description: 'A program that the agency has or could turn on, with made-up files to try.',
  fields: (t) => ({
    program: t.string({ description: "The program's id.", resolve: ({ program }) => program.id }),
    name: t.string({ description: 'Its name.', resolve: ({ program }) => program.name }),
    description: t.string({
      description: 'What it takes.',
      resolve: ({ program }) => program.description,
    }),
    isOn: t.exposeBoolean('isOn', { description: 'Whether the agency takes its files today.' }),
    advice: t.string({
      nullable: true,
      description: 'What else its good file needs in order to post.',
      resolve: ({ program }) => adviceOn(program),
    }),
    goodPath: t.string({ description: 'Where to get a valid file.', resolve: pathOf }),
    badPath: t.string({
      description: 'Where to get that file with a few slips in it.',
      resolve: (known) => `${pathOf(known)}/bad`,
    }),
    accountsPath: t.string({
      nullable: true,
      description: 'Where to get the file that registers its accounts, if they are its own.',
      resolve: (known) => known.program.sampleAccounts && `${pathOf(known)}/accounts.csv`,
    }),
  }),
});

builder.queryField('programSamples', (t) =>
  t.field({
    type: [SampleType],
    description: 'Sample files for every program, in the order of their names.',
    authScopes: { permission: 'READ_AGENCY' },
    async resolve(_, __, context) {
      const known = knownPrograms(await heldSettings(context), todayOf(context.ledger));
      return known.sort((a, b) => a.program.name.localeCompare(b.program.name));
    },
  }),
);

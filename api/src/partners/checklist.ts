import { certificationsOf, type Certification, type JudgedStep, type Tick } from '@fisc/exchange';
import { found, todayOf } from '@fisc/ledger';
import { builder } from '../graphql/builder.js';
import type { Context } from '../graphql/context.js';
import { heldSettings } from '../programs/held-settings.js';

// Staff and the portal share these types, so a field that is not for a partner states a permission.

export function certificationOf(context: Context, placeId: bigint): Promise<Certification> {
  const { rows, ledger } = context;
  return rows.batch('certifications', placeId, async (ids) => {
    const held = { ...(await heldSettings(context)), db: ledger.db };
    const all = await certificationsOf(held, ids, todayOf(ledger));
    return ids.map((id) => found(all.get(id), 'program'));
  });
}

const staffOnly = { permission: 'READ_PARTNERS' } as const;

export const TickType = builder.objectRef<Tick>('ChecklistTick').implement({
  description: 'One thing that counts towards a step.',
  fields: (t) => ({
    label: t.exposeString('label', { description: 'What it is.' }),
    day: t.expose('day', { type: 'Date', description: 'When it came, or was signed.' }),
    transmission: t.expose('transmission', {
      type: 'Transmission',
      nullable: true,
      authScopes: staffOnly,
      description: "The file that shows it. A prenote is in the bank's file.",
    }),
    line: t.exposeInt('line', {
      nullable: true,
      authScopes: staffOnly,
      description: 'For a prenote or a penny test, its line in that file.',
    }),
    note: t.exposeString('note', {
      nullable: true,
      authScopes: staffOnly,
      description: 'For a sign-off, who gave it and why.',
    }),
  }),
});

export const StepType = builder.objectRef<JudgedStep>('ChecklistStep').implement({
  description: 'One thing that a partner must do before it goes to production.',
  fields: (t) => ({
    key: t.exposeString('key', { description: 'How `signOffPartnerStep` names it.' }),
    label: t.exposeString('label', { description: 'What must be done.' }),
    inParallel: t.boolean({
      description: 'It is done in parallel. Every other step comes before parallel too.',
      resolve: ({ inParallel = false }) => inParallel,
    }),
    needsSignOff: t.boolean({
      description: 'No file can show it, so a manager signs it off.',
      resolve: ({ proof }) => proof.kind === 'sign-off',
    }),
    needed: t.exposeInt('needed', { description: 'How many ticks it takes.' }),
    ticks: t.expose('ticks', { type: [TickType], description: 'Those that it has.' }),
    isDone: t.exposeBoolean('isDone', { description: 'Whether it has them all.' }),
  }),
});

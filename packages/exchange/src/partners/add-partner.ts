import { PartnerKind, type Partner, type PartnerStage } from '@fisc/db';
import { command, input, Refusal, type Books } from '@fisc/ledger';
import { z } from 'zod';
import { programOf } from '../agencies/agency-programs.js';
import { lockPartner, lockPartnerList, loginKeyOf } from './partner.js';
import { issueIfDue } from './passwords.js';

const login = z
  .string()
  .trim()
  .regex(
    /^[A-Z\d][\w.@-]{0,63}$/i,
    'A login is up to 64 letters, digits and . _ - @, and starts with a letter or a digit.',
  );

/** Gives the sentence for it. */
async function enter(
  books: Books,
  partner: Partner,
  id: string,
  stage: PartnerStage,
): Promise<string> {
  const { db, agency, actionId } = books;
  const { program } = programOf(books, id, books.today);
  await db.partnerProgram.create({
    data: {
      ...{ agencyId: agency.id, partnerId: partner.id, program: program.id, stage },
      moves: { create: { agencyId: agency.id, to: stage, actionId } },
    },
  });
  return stage === 'APPLIED'
    ? `Records the application of ${partner.name} for ${program.name}.`
    : `Starts ${partner.name} in testing for ${program.name}.`;
}

/** One that starts in testing gets its test password at once. */
export const addPartner = command({
  kind: 'addPartner',
  issues: 'partner-password',
  input: z.object({
    login,
    name: input.text(120),
    kind: z.enum(PartnerKind),
    programs: z.array(input.text(100)).min(1, 'Choose at least one program.').max(100),
    stage: z.enum(['APPLIED', 'TESTING']).default('APPLIED'),
  }),
  async run(books, { programs, stage, ...details }) {
    const { db, agency } = books;
    const loginKey = loginKeyOf(details.login);
    await lockPartnerList(books);
    const holder = await db.partner.findFirst({ where: { loginKey } });
    if (holder)
      throw new Refusal('ALREADY_EXISTS', `${holder.name} already has this login.`, 'login');
    const partner = await db.partner.create({
      data: { ...details, loginKey, agencyId: agency.id },
    });
    const summary = [`Adds ${partner.name}, with the login ${partner.login}.`];
    for (const id of new Set(programs)) summary.push(await enter(books, partner, id, stage));
    const issued = await issueIfDue(books, partner, stage);
    return { ...issued, partnerId: partner.id, summary: [...summary, ...issued.summary] };
  },
});

export const addPartnerProgram = command({
  kind: 'addPartnerProgram',
  input: z.object({ partnerId: input.id, program: input.text(100) }),
  async run(books, { partnerId, program }) {
    const partner = await lockPartner(books, partnerId);
    if (partner.programs.some((each) => each.program === program))
      throw new Refusal('ALREADY_EXISTS', `${partner.name} already has this program.`, 'program');
    return { partnerId, summary: [await enter(books, partner, program, 'APPLIED')] };
  },
});

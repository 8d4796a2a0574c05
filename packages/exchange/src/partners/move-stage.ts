import { PartnerStage } from '@fisc/db';
import { command, input, Refusal } from '@fisc/ledger';
import { z } from 'zod';
import { certificationOf, showStep, stepsBefore } from './certification/certification.js';
import { lockPartner, placeIn, programName } from './partner.js';
import { issueIfDue } from './passwords.js';
import { isRetest, partnerStages } from './stages.js';

const either = new Intl.ListFormat('en-US', { type: 'disjunction' });

/** A partner's first move to testing, and its first beyond, each issue a password. */
export const movePartnerStage = command({
  kind: 'movePartnerStage',
  issues: 'partner-password',
  input: z.object({
    partnerId: input.id,
    program: input.text(100),
    to: z.enum(PartnerStage),
    /** Moves it though its checklist is not done. The action's reason must say why. */
    override: z.boolean().default(false),
  }),
  async run(books, { partnerId, program, to, override }) {
    const { db, agency, actionId } = books;
    const partner = await lockPartner(books, partnerId);
    const place = placeIn(partner, program);
    const { stage: from } = place;
    const { standing, next } = partnerStages[from];
    if (to === from) throw new Refusal('ALREADY_DONE', `${partner.name} ${standing}.`, 'to');
    if (!next.includes(to)) {
      const message = `${partner.name} ${standing}, so it can move only to ${either.format(next).toLowerCase()}.`;
      throw new Refusal('NOT_ALLOWED', message, 'to');
    }
    const { steps } = await certificationOf(books, place.id);
    const overridden = stepsBefore(steps, to).map(showStep);
    if (overridden.length > 0 && !override) {
      const message = `The checklist is not done. It lacks: ${overridden.join('; ')}. Wait for that, or override it and say why.`;
      throw new Refusal('NOT_ALLOWED', message, 'override');
    }
    await db.partnerProgram.update({ where: { id: place.id }, data: { stage: to } });
    await db.stageMove.create({
      data: { agencyId: agency.id, partnerProgramId: place.id, from, to, overridden, actionId },
    });
    const issued = await issueIfDue(books, partner, to);
    const summary = [
      `Moves ${partner.name} from ${from.toLowerCase()} to ${to.toLowerCase()} for ${programName(books, program)}.`,
      ...overridden.map((step) => `Overrides a step that is not done: ${step}.`),
      ...(isRetest({ from, to }) ? ['Its earlier tests and sign-offs no longer count.'] : []),
      ...issued.summary,
    ];
    return { ...issued, partnerId, summary };
  },
});

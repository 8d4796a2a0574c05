import { command, found, input, Refusal } from '@fisc/ledger';
import { z } from 'zod';
import { lockPartner, placeIn } from '../partner.js';
import { certificationOf } from './certification.js';

export const signOffPartnerStep = command({
  kind: 'signOffPartnerStep',
  input: z.object({ partnerId: input.id, program: input.text(100), step: input.text(100) }),
  async run(books, { partnerId, program, step }) {
    const { db, agency, actionId } = books;
    const partner = await lockPartner(books, partnerId);
    const { id: partnerProgramId } = placeIn(partner, program);
    const { steps } = await certificationOf(books, partnerProgramId);
    const named = steps.find(({ key }) => key === step);
    const { proof, isDone, label } = found(named, 'step', 'step');
    if (proof.kind !== 'sign-off')
      throw new Refusal('NOT_ALLOWED', 'This step ticks itself off.', 'step');
    if (isDone) throw new Refusal('ALREADY_DONE', 'This step is already signed off.', 'step');
    await db.signOff.create({ data: { agencyId: agency.id, partnerProgramId, step, actionId } });
    return { partnerId, summary: [`Signs off "${label}" for ${partner.name}.`] };
  },
});

import { fromDateColumn, toDateColumn } from '@fisc/db';
import { command, found, input, Refusal, showDate } from '@fisc/ledger';
import { z } from 'zod';
import { lockPartner, placeIn } from './partner.js';

const endsTooSoon = (): Refusal =>
  new Refusal('INVALID_INPUT', 'An agreement cannot end before it is signed.', 'endsOn');

export const recordPartnerAgreement = command({
  kind: 'recordPartnerAgreement',
  input: z.object({
    partnerId: input.id,
    title: input.text(120),
    program: input.text(100).nullish(),
    signedBy: input.text(120),
    signedOn: input.date,
    endsOn: input.date.nullish(),
  }),
  async run(books, { signedOn, endsOn, ...agreement }) {
    const { partnerId, program, title } = agreement;
    const partner = await lockPartner(books, partnerId);
    if (program) placeIn(partner, program);
    input.refuseIfFuture(books, signedOn, 'signedOn');
    if (endsOn && endsOn < signedOn) throw endsTooSoon();
    await books.db.partnerAgreement.create({
      data: {
        ...agreement,
        agencyId: books.agency.id,
        signedOn: toDateColumn(signedOn),
        endsOn: endsOn ? toDateColumn(endsOn) : null,
      },
    });
    const summary = [`Records "${title}", which ${partner.name} signed on ${showDate(signedOn)}.`];
    return { partnerId, summary };
  },
});

export const endPartnerAgreement = command({
  kind: 'endPartnerAgreement',
  input: z.object({ agreementId: input.id, endsOn: input.date }),
  async run({ db }, { agreementId: id, endsOn }) {
    const held = await db.partnerAgreement.findFirst({ where: { id }, include: { partner: true } });
    const { partner, title, signedOn } = found(held, 'agreement', 'agreementId');
    if (endsOn < fromDateColumn(signedOn)) throw endsTooSoon();
    await db.partnerAgreement.update({ where: { id }, data: { endsOn: toDateColumn(endsOn) } });
    const summary = [`Ends "${title}" with ${partner.name} after ${showDate(endsOn)}.`];
    return { partnerId: partner.id, summary };
  },
});

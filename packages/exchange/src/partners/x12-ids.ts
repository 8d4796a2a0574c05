import { command, found, input, Refusal } from '@fisc/ledger';
import { z } from 'zod';
import { partnerHash, shownPartner } from '../interchanges/partners.js';
import { lockPartner } from './partner.js';

/** Two partners may share one, as when an agent sends under its client's. */
export const addPartnerX12Id = command({
  kind: 'addPartnerX12Id',
  input: z.object({
    partnerId: input.id,
    qualifier: z
      .string()
      .trim()
      .toUpperCase()
      .regex(/^[A-Z\d]{2}$/, 'A qualifier is two letters or digits, such as ZZ or 32.'),
    senderId: z
      .string()
      .trim()
      .regex(/^[ -~]{1,15}$/, 'A sender ID is up to 15 plain characters.'),
  }),
  async run(books, { partnerId, qualifier, senderId }) {
    const { db, agency } = books;
    const { name } = await lockPartner(books, partnerId);
    const party = `${qualifier}:${senderId}`;
    const [hash, shownId] = [partnerHash(books, party), shownPartner(party)];
    if (await db.partnerX12Id.count({ where: { partnerId, hash } }))
      throw new Refusal('ALREADY_EXISTS', `${name} already has this sender ID.`, 'senderId');
    await db.partnerX12Id.create({
      data: { agencyId: agency.id, partnerId, qualifier, shownId, hash },
    });
    return { partnerId, summary: [`Lets ${name} send X12 as ${qualifier} ${shownId}.`] };
  },
});

export const removePartnerX12Id = command({
  kind: 'removePartnerX12Id',
  input: z.object({ x12Id: input.id }),
  async run({ db }, { x12Id: id }) {
    const held = await db.partnerX12Id.findFirst({ where: { id }, include: { partner: true } });
    const { partner, qualifier, shownId } = found(held, 'sender ID', 'x12Id');
    await db.partnerX12Id.deleteMany({ where: { id } });
    const summary = [`Removes the X12 sender ID ${qualifier} ${shownId} of ${partner.name}.`];
    if ((await db.partnerX12Id.count({ where: { partnerId: partner.id } })) === 0)
      summary.push('With none left, its files may name any sender.');
    return { partnerId: partner.id, summary };
  },
});

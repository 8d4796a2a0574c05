import { command, found, input, Refusal } from '@fisc/ledger';
import { z } from 'zod';
import { lockPartner } from './partner.js';

export const addPartnerContact = command({
  kind: 'addPartnerContact',
  input: z.object({
    partnerId: input.id,
    name: input.text(120),
    email: z.string().trim().toLowerCase().max(254).pipe(z.email('Give an email address.')),
    duty: input.text(60).nullish(),
    phone: input.text(30).nullish(),
  }),
  async run(books, contact) {
    const { db, agency } = books;
    const { partnerId, email } = contact;
    const { name } = await lockPartner(books, partnerId);
    if (await db.partnerContact.count({ where: { partnerId, email } }))
      throw new Refusal('ALREADY_EXISTS', `${name} has a contact with this address.`, 'email');
    await db.partnerContact.create({ data: { ...contact, agencyId: agency.id } });
    return { partnerId, summary: [`Adds ${contact.name} (${email}) as a contact of ${name}.`] };
  },
});

export const removePartnerContact = command({
  kind: 'removePartnerContact',
  input: z.object({ contactId: input.id }),
  async run({ db }, { contactId: id }) {
    const contact = await db.partnerContact.findFirst({
      where: { id },
      include: { partner: true },
    });
    const { partner, name } = found(contact, 'contact', 'contactId');
    await db.partnerContact.deleteMany({ where: { id } });
    return { partnerId: partner.id, summary: [`Removes ${name} as a contact of ${partner.name}.`] };
  },
});

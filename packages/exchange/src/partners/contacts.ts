import type { Partner, PartnerContact } from '@fisc/db';
import { command, found, input, Refusal, type Books } from '@fisc/ledger';
import { z } from 'zod';
import { lockPartner, lockPartnerList } from './partner.js';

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

export async function lockContact(
  books: Books,
  id: bigint,
): Promise<PartnerContact & { partner: Partner }> {
  await lockPartnerList(books);
  const include = { partner: true };
  const contact = await books.db.partnerContact.findFirst({ where: { id }, include });
  return found(contact, 'contact', 'contactId');
}

/** Says whether they had access. Their user stays, since it is named as the sender of their files. */
async function closePortal({ db }: Books, { partnerId, email }: PartnerContact): Promise<boolean> {
  const user = await db.user.findFirst({ where: { partnerId, email } });
  if (!user) return false;
  await db.user.update({
    where: { id: user.id },
    data: { partnerId: null, credentials: { deleteMany: {} }, sessions: { deleteMany: {} } },
  });
  return true;
}

export const closePortalToContact = command({
  kind: 'closePortalToContact',
  input: z.object({ contactId: input.id }),
  async run(books, { contactId }) {
    const contact = await lockContact(books, contactId);
    const { partnerId, name } = contact;
    if (!(await closePortal(books, contact)))
      throw new Refusal('ALREADY_DONE', `${name} has no access to the portal.`);
    return { partnerId, summary: [`Ends the access of ${name} to the portal.`] };
  },
});

export const removePartnerContact = command({
  kind: 'removePartnerContact',
  input: z.object({ contactId: input.id }),
  async run(books, { contactId: id }) {
    const contact = await lockContact(books, id);
    const summary = [`Removes ${contact.name} as a contact of ${contact.partner.name}.`];
    if (await closePortal(books, contact)) summary.push('Their access to the portal ends.');
    await books.db.partnerContact.delete({ where: { id } });
    return { partnerId: contact.partnerId, summary };
  },
});

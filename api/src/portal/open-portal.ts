import { randomUUID } from 'node:crypto';
import { Prisma, type AgencyDb, type PartnerContact } from '@fisc/db';
import { lockContact, newPassword } from '@fisc/exchange';
import { command, input, Refusal } from '@fisc/ledger';
import { z } from 'zod';
import { newCredential } from '../access/passwords/passwords.js';

const inUse = (): Refusal =>
  new Refusal('ALREADY_EXISTS', 'This email address already signs in for someone else.');

/** Gives a contact a sign-in, in place of any that they had. It never takes over another's. */
export async function givePortalPassword(
  db: AgencyDb,
  { agencyId, partnerId, email, name }: PartnerContact,
  password: string,
  { mustSetPassword = false } = {},
): Promise<void> {
  const known = await db.user.findFirst({ where: { email } });
  const isAnothers = known?.role !== 'PARTNER' || (known.partnerId ?? partnerId) !== partnerId;
  if (known && isAnothers) throw inUse();
  const [id, now] = [known?.id ?? randomUUID(), new Date()];
  const times = { createdAt: now, updatedAt: now };
  const create = await newCredential(id, password, now);
  if (known) {
    const afresh = { credentials: { deleteMany: {}, create }, sessions: { deleteMany: {} } };
    return void (await db.user.update({
      where: { id },
      data: { name, partnerId, mustSetPassword, ...afresh },
    }));
  }
  const user = {
    id,
    agencyId,
    partnerId,
    email,
    name,
    role: 'PARTNER',
    mustSetPassword,
    ...times,
  } as const;
  await db.user.create({ data: { ...user, credentials: { create } } }).catch((error: unknown) => {
    // A user of another agency has it.
    const isTaken = error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2002';
    throw isTaken ? inUse() : error;
  });
}

export const openPortalToContact = command({
  kind: 'openPortalToContact',
  issues: 'partner-password',
  input: z.object({ contactId: input.id }),
  async run(books, { contactId }) {
    const contact = await lockContact(books, contactId);
    const { name, email, partner } = contact;
    const secret = newPassword();
    await givePortalPassword(books.db, contact, secret, { mustSetPassword: true });
    const summary = [
      `Lets ${name} sign in to the portal of ${partner.name} as ${email}, with a new password.`,
      'They must replace it when they first sign in.',
    ];
    return { partnerId: partner.id, secret, summary };
  },
});

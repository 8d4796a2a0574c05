import { Prisma, type AgencyDb, type Role, type User } from '@fisc/db';
import { Refusal } from '@fisc/ledger';
import { z } from 'zod';
import { newCredential, newRow } from '../passwords/passwords.js';

export const staffRoles = ['ADMIN', 'REVENUE', 'PARTNER_MANAGER', 'VIEWER'] satisfies Role[];

/** Takes `partner-manager`, as people write it, and `PARTNER_MANAGER`. */
export const role = z
  .string()
  .transform((name) => name.toUpperCase().replace('-', '_'))
  .pipe(z.enum(staffRoles, 'The roles are admin, revenue, partner-manager and viewer.'));

export const name = z
  .string()
  .trim()
  .regex(/^[^\p{Cc}\p{Cs}]{1,200}$/u, 'A name is one line of up to 200 characters.');

export const email = z
  .string()
  .trim()
  .toLowerCase()
  .pipe(z.email('Give an email address, as in ada@example.gov.').max(254));

export function showRole(given: Role): string {
  return given.toLowerCase().replace('_', ' ');
}

type NewUser = Omit<Prisma.UserCreateManyInput, keyof ReturnType<typeof newRow>>;

export async function createUser(
  db: AgencyDb,
  { password, ...details }: NewUser & { password: string },
  now: Date,
): Promise<User> {
  const user = { ...newRow(now), ...details };
  const credentials = { create: await newCredential(user.id, password, now) };
  try {
    return await db.user.create({ data: { ...user, credentials } });
  } catch (error) {
    if (!(error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2002'))
      throw error;
    throw new Refusal('ALREADY_EXISTS', `There is already a user ${user.email}.`, 'email');
  }
}

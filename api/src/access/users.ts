import { randomUUID } from 'node:crypto';
import { Prisma, Role, type Agency, type Database, type User } from '@fisc/db';
import { parseInput, Refusal } from '@fisc/ledger';
import { hashPassword } from 'better-auth/crypto';
import { z } from 'zod';
import { createAuth, passwordLength } from './auth.js';

/** Takes `partner-manager`, as people write it, and `PARTNER_MANAGER`. */
const role = z
  .string()
  .transform((name) => name.toUpperCase().replace('-', '_'))
  .pipe(z.enum(Role, 'The roles are admin, revenue, partner-manager and viewer.'));

const name = z
  .string()
  .trim()
  .regex(/^\P{Cc}{1,200}$/u, 'A name is one line of up to 200 characters.')
  .optional();

const newUser = z.object({
  email: z
    .string()
    .trim()
    .toLowerCase()
    .pipe(z.email('Give an email address, as in ada@example.gov.').max(254)),
  name,
  role,
  password: z
    .string()
    .min(passwordLength.least, `A password has at least ${passwordLength.least} characters.`)
    .max(passwordLength.most, `A password has at most ${passwordLength.most} characters.`),
});

const newKey = z.object({ name, role });

function newRow(): { id: string; createdAt: Date; updatedAt: Date } {
  const now = new Date();
  return { id: randomUUID(), createdAt: now, updatedAt: now };
}

function isDuplicate(error: unknown): boolean {
  return error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2002';
}

export async function addUser(
  { prisma }: Database,
  agency: Agency,
  given: z.input<typeof newUser>,
): Promise<User> {
  const { email, name = email, role, password } = parseInput(newUser, given);
  const user = { ...newRow(), agencyId: agency.id, email, name, role };
  const credential = {
    ...newRow(),
    providerId: 'credential',
    accountId: user.id,
    password: await hashPassword(password),
  };
  try {
    return await prisma.user.create({ data: { ...user, credentials: { create: credential } } });
  } catch (error) {
    if (!isDuplicate(error)) throw error;
    throw new Refusal('ALREADY_EXISTS', `There is already a user ${email}.`, 'email');
  }
}

/** The key is stored as a hash, so this is the only time that it can be seen. */
export async function addApiKey(
  database: Database,
  agency: Agency,
  given: z.input<typeof newKey>,
): Promise<string> {
  const holder = newRow();
  const { name = `API key ${holder.id.slice(0, 8)}`, role } = parseInput(newKey, given);
  // Each key is a user of its own, who has a role and authors actions but cannot sign in.
  await database.prisma.user.create({
    data: { ...holder, agencyId: agency.id, name, role, email: `${holder.id}@keys.invalid` },
  });
  return createAuth(database).createKey(holder.id);
}

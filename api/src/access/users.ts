import type { Agency, Database, User } from '@fisc/db';
import { parseInput } from '@fisc/ledger';
import { z } from 'zod';
import { newKey } from './keys/api-keys.js';
import { password } from './passwords/passwords.js';
import { createUser, email, name, role } from './users/new-user.js';

// For the command line, which is how an agency gets its first admin.

const newUser = z.object({ email, name: name.optional(), role, password });

const keyDetails = z.object({ name: name.optional(), role });

export async function addUser(
  { prisma }: Database,
  agency: Agency,
  given: z.input<typeof newUser>,
  mouId?: bigint,
): Promise<User> {
  const user = parseInput(newUser, given);
  const details = { ...user, name: user.name ?? user.email, agencyId: agency.id, mouId };
  return createUser(prisma, details, new Date());
}

/** The key is stored as a hash, so this is the only time that it can be seen. */
export async function addApiKey(
  { prisma }: Database,
  agency: Agency,
  given: z.input<typeof keyDetails>,
): Promise<string> {
  const terms = { ...parseInput(keyDetails, given), agencyId: agency.id };
  const { secret, holder } = newKey(terms, new Date());
  await prisma.user.create({ data: holder });
  return secret;
}

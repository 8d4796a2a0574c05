import type { Agency, AgencyDb, Database } from '@fisc/db';
import { createAgency } from '@fisc/exchange';
import { findAgency, input, lockName, parseInput, type Clock } from '@fisc/ledger';
import { z } from 'zod';
import { password } from '../access/passwords/passwords.js';
import { createUser, email, name } from '../access/users/new-user.js';
import { HttpError } from '../http/errors.js';
import { awaitsSetUp } from './link.js';

const setUp = z.object({
  code: z.string("Give the agency's code.").trim(),
  admin: z.object({ name, email, password }, "Give the admin's name, email and password."),
});

/** An agency that the command line has added needs only its code. */
const newAgency = z.object({
  name: input.text(200),
  timeZone: input.timeZone,
  programs: z.array(z.string().max(100), "Give the programs' ids as a list."),
});

export function alreadySetUp(): HttpError {
  return new HttpError(403, 'Fisc has been set up, so this link no longer works. Sign in instead.');
}

/** Adds the agency and its admin, both or neither, and gives the admin's email. */
export async function addFirstAdmin(
  database: Database,
  given: unknown,
  clock: Clock,
): Promise<string> {
  const { code, admin } = parseInput(setUp, given);
  // It runs under the lock on agencies, so of two at once, the second finds the first's admin.
  async function addAdmin(db: AgencyDb, { id: agencyId }: Agency): Promise<void> {
    if (!(await awaitsSetUp(db))) throw alreadySetUp();
    await createUser(db, { ...admin, role: 'ADMIN', agencyId }, clock());
  }
  const existing = await findAgency(database.prisma, code);
  if (existing) {
    await database.prisma.$transaction(
      async (db) => {
        await lockName(db, 'agencies');
        await addAdmin(db, existing);
      },
      { timeout: 60_000, maxWait: 60_000 },
    );
  } else {
    const author = { id: 'set-up', name: admin.name };
    const details = { ...parseInput(newAgency, given), code };
    await createAgency(database, details, { author, clock, alongside: addAdmin });
  }
  return admin.email;
}

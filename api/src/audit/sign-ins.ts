import type { IncomingMessage } from 'node:http';
import type { Database } from '@fisc/db';
import { logOf } from './routes.js';
import { Subjects } from './subjects.js';

const stranger = { id: 'unknown', name: 'Unknown user' };

/**
 * An email that is nobody's is not kept, as it may be a password typed in the wrong box. It names
 * no agency either, so the try is told to each.
 */
export async function recordSignIn(
  { prisma }: Database,
  request: IncomingMessage,
  email: string,
  kind: 'SIGN_IN' | 'FAILED_SIGN_IN',
): Promise<void> {
  // PostgreSQL's text cannot hold these.
  const user = /[\0\p{Cs}]/u.test(email)
    ? null
    : await prisma.user.findUnique({ where: { email } });
  const actors = user
    ? [user]
    : (await prisma.agency.findMany()).map(({ id }) => ({ ...stranger, agencyId: id }));
  for (const actor of actors) await logOf(request).record(actor, { [kind]: Subjects.of('signIn') });
}

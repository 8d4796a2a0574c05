import type { AgencyDb } from '@fisc/db';

/** The ids of the authors that count as one with this: a person, and each key that they issued. */
export async function authorsOfPerson(db: AgencyDb, authorId: string): Promise<Set<string>> {
  const author = await db.user.findFirst({ where: { id: authorId }, select: { personId: true } });
  const personId = author?.personId ?? authorId;
  const keys = await db.user.findMany({ where: { personId }, select: { id: true } });
  return new Set([personId, ...keys.map(({ id }) => id)]);
}

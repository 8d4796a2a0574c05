import type { User } from '@fisc/db';
import { command, found, input, lockName, Refusal, type Books } from '@fisc/ledger';
import { z } from 'zod';
import { mouNamed, showLimit } from '../mous/mou-commands.js';
import { newCredential, randomWords } from '../passwords/passwords.js';
import { createUser, email, name, role, showRole } from './new-user.js';

/** The users who are people, and not the holders of keys. */
export const people = { apiKeys: { none: {} } };

const ofUser = z.object({ userId: input.id });
const endSessions = { sessions: { deleteMany: {} } };
const passwordGroups = 4;

/** Changes to an agency's users take turns, so two admins cannot each remove the other. */
async function lockUser({ db, agency }: Books, serial: bigint): Promise<User> {
  await lockName(db, `users ${agency.id}`);
  return found(await db.user.findFirst({ where: { serial, ...people } }), 'user', 'userId');
}

/** Anyone else has their role and password from where they were let in. */
async function lockStaff(books: Books, serial: bigint): Promise<User> {
  const user = await lockUser(books, serial);
  if (role.safeParse(user.role).success) return user;
  throw new Refusal('NOT_ALLOWED', `${user.name} is not a member of staff.`);
}

function managesAccess(user: User): boolean {
  return user.role === 'ADMIN' && user.mouId === null && user.deactivatedAt === null;
}

async function keepAnAdmin({ db }: Books, before: User, after: User): Promise<void> {
  if (!managesAccess(before) || managesAccess(after)) return;
  const admins = await db.user.findMany({ where: { role: 'ADMIN', ...people } });
  if (admins.some(managesAccess)) return;
  const message = `${before.name} is the last admin. Make someone else an admin first.`;
  throw new Refusal('NOT_ALLOWED', message);
}

const terms = {
  name,
  role,
  mouId: input.id.nullish().transform((id) => id ?? null),
  needsSecondFactor: z.boolean(),
};

function showSecondFactor({ needsSecondFactor }: User): string[] {
  return needsSecondFactor ? ['They must use an authenticator app.'] : [];
}

export const addUser = command({
  kind: 'addUser',
  issues: 'password',
  input: z.object({ email, ...terms }),
  async run(books, given) {
    const mou = await mouNamed(books, given.mouId);
    const password = randomWords(passwordGroups);
    const details = { ...given, password, agencyId: books.agency.id, mustSetPassword: true };
    const user = await createUser(books.db, details, books.now);
    const summary = [
      `Adds ${user.name} (${user.email}) as ${showRole(user.role)}${showLimit(mou)}.`,
      'Issues a password, which they must replace when they first sign in.',
      ...showSecondFactor(user),
    ];
    return { secret: password, summary };
  },
});

export const changeUser = command({
  kind: 'changeUser',
  input: ofUser.extend(terms),
  async run(books, { userId, ...data }) {
    const before = await lockStaff(books, userId);
    const mou = await mouNamed(books, data.mouId);
    const after = await books.db.user.update({ where: { id: before.id }, data });
    await keepAnAdmin(books, before, after);
    const summary = [
      `Makes ${after.name} (${after.email}) ${showRole(after.role)}${showLimit(mou)}, from their next request.`,
      ...(before.role === after.role ? [] : [`Their role was ${showRole(before.role)}.`]),
      ...(before.mouId !== null && !mou ? ['No MOU limits them any more.'] : []),
      ...showSecondFactor(after),
    ];
    return { summary };
  },
});

export const deactivateUser = command({
  kind: 'deactivateUser',
  input: ofUser,
  async run(books, { userId }) {
    const { db, now } = books;
    const before = await lockUser(books, userId);
    if (before.deactivatedAt) throw new Refusal('ALREADY_DONE', 'The user is already deactivated.');
    const data = { deactivatedAt: now, ...endSessions };
    await keepAnAdmin(books, before, await db.user.update({ where: { id: before.id }, data }));
    const keys = await db.user.findMany({ where: { personId: before.id, deactivatedAt: null } });
    const summary = [
      `Deactivates ${before.name} (${before.email}), and ends their sessions at once.`,
      ...keys.map((key) => `The key “${key.name}”, which they issued, is not revoked by this.`),
    ];
    return { summary };
  },
});

export const reactivateUser = command({
  kind: 'reactivateUser',
  input: ofUser,
  async run(books, { userId }) {
    const { id, ...user } = await lockUser(books, userId);
    if (!user.deactivatedAt) throw new Refusal('ALREADY_DONE', 'The user is already active.');
    await books.db.user.update({ where: { id }, data: { deactivatedAt: null, ...endSessions } });
    return { summary: [`Lets ${user.name} (${user.email}) sign in again.`] };
  },
});

export const resetPassword = command({
  kind: 'resetPassword',
  issues: 'password',
  input: ofUser,
  async run(books, { userId }) {
    const { id, ...user } = await lockStaff(books, userId);
    if (id === books.author.id)
      throw new Refusal('NOT_ALLOWED', 'Change your own password under My Sign-In.');
    const secret = randomWords(passwordGroups);
    const credentials = { deleteMany: {}, create: await newCredential(id, secret, books.now) };
    const data = { credentials, mustSetPassword: true, ...endSessions };
    await books.db.user.update({ where: { id }, data });
    const summary = [
      `Issues a new password to ${user.name} (${user.email}), and ends their sessions.`,
      'They must replace it when they next sign in.',
    ];
    return { secret, summary };
  },
});

export const resetSecondFactor = command({
  kind: 'resetSecondFactor',
  input: ofUser,
  async run(books, { userId }) {
    const { id, ...user } = await lockUser(books, userId);
    const { count } = await books.db.secondFactor.deleteMany({ where: { userId: id } });
    if (count === 0) throw new Refusal('ALREADY_DONE', 'The user has no authenticator app.');
    await books.db.user.update({ where: { id }, data: endSessions });
    const summary = [
      `Forgets the authenticator app and recovery codes of ${user.name} (${user.email}), and ends their sessions.`,
      ...(user.needsSecondFactor ? ['They must set up another when they next sign in.'] : []),
    ];
    return { summary };
  },
});

import { Router, type Request } from 'express';
import { z } from 'zod';
import { recordChange } from '../audit/routes.js';
import { HttpError, parseRequest } from '../http/errors.js';
import { smallJson, type Door } from './door.js';
import { newCredential, password } from './passwords/passwords.js';
import { newRecoveryCodes, newSecret } from './second-factor/codes.js';
import { signedIn, stepDue, type SignedIn } from './signed-in.js';

const withPassword = z.object({ password: z.string('Give your password.') }, 'Send JSON.');
const withCode = z.object({ code: z.string('Give the code as text.') }, 'Send JSON.');
const replacement = z.object({ newPassword: password });

/** What any user does to their own way in. It needs a session and no permission. */
export function ownSignInRoutes(door: Door): Router {
  const { prisma, vault } = door.database;

  async function self(request: Request): Promise<SignedIn> {
    const found = await signedIn(door.database, door.auth, request);
    if (!found) throw new HttpError(401, 'Sign in first.');
    return found;
  }

  /** A desk left unlocked is not enough to take over its user. */
  async function provenSelf(request: Request): Promise<SignedIn> {
    const found = await self(request);
    const given = parseRequest(withPassword, request.body).password;
    if (await door.checkPassword(request, found.user.email, given)) return found;
    throw new HttpError(400, 'Your current password is wrong.');
  }

  const endOtherSessions = ({ user, session }: SignedIn): Promise<unknown> =>
    prisma.session.deleteMany({ where: { userId: user.id, id: { not: session.id } } });

  return Router()
    .get('/auth/me', async (request, reply) => {
      const found = await self(request);
      const { email, needsSecondFactor, secondFactor } = found.user;
      reply.json({
        email,
        needs: stepDue(found),
        isFederated: found.session.isFederated,
        needsSecondFactor,
        hasSecondFactor: secondFactor?.isConfirmed ?? false,
        recoveryCodesLeft: secondFactor?.recoveryHashes.length ?? 0,
      });
    })
    .post('/auth/password', smallJson, async (request, reply) => {
      const found = await provenSelf(request);
      const { newPassword } = parseRequest(replacement, request.body);
      if (newPassword === parseRequest(withPassword, request.body).password)
        throw new HttpError(400, 'The new password must differ from the current one.');
      const { id } = found.user;
      const create = await newCredential(id, newPassword, door.clock());
      const data = { mustSetPassword: false, credentials: { deleteMany: {}, create } };
      await prisma.user.update({ where: { id }, data });
      await endOtherSessions(found);
      await recordChange(request, found.user);
      reply.json({ success: true });
    })
    .post('/auth/second-factor/start', smallJson, async (request, reply) => {
      const { user } = await provenSelf(request);
      const { id: userId, agencyId } = user;
      const { secret, uri } = newSecret(user);
      await prisma.secondFactor.deleteMany({ where: { userId, isConfirmed: false } });
      const { count } = await prisma.secondFactor.createMany({
        data: { userId, agencyId, secretSealed: vault.seal('second-factor', secret) },
        skipDuplicates: true,
      });
      if (count === 0) throw new HttpError(400, 'You already have an authenticator app.');
      reply.json({ secret, uri });
    })
    .post('/auth/second-factor/confirm', smallJson, async (request, reply) => {
      const found = await self(request);
      const factor = found.user.secondFactor;
      if (!factor || factor.isConfirmed)
        throw new HttpError(400, 'No authenticator app is being set up. Start again.');
      if (!(await door.checkCode(factor, parseRequest(withCode, request.body).code)))
        throw new HttpError(400, 'The code is wrong. Check the time on your phone, and try again.');
      const { userId } = factor;
      const { codes, recoveryHashes } = newRecoveryCodes(vault, userId);
      const data = { isConfirmed: true, recoveryHashes };
      await prisma.secondFactor.update({ where: { userId }, data });
      await endOtherSessions(found);
      await recordChange(request, found.user);
      reply.json({ recoveryCodes: codes });
    })
    .post('/auth/second-factor/remove', smallJson, async (request, reply) => {
      const { user } = await provenSelf(request);
      const { id: userId, secondFactor } = user;
      if (!secondFactor?.isConfirmed) throw new HttpError(400, 'You have no authenticator app.');
      if (!(await door.checkCode(secondFactor, parseRequest(withCode, request.body).code)))
        throw new HttpError(400, 'The code is wrong, or has been used.');
      await prisma.secondFactor.deleteMany({ where: { userId } });
      await recordChange(request, user);
      reply.json({ success: true });
    });
}

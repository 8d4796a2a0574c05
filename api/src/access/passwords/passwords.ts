import { randomInt, randomUUID } from 'node:crypto';
import type { Database, Prisma } from '@fisc/db';
import { hashPassword, verifyPassword } from 'better-auth/crypto';
import { z } from 'zod';

const least = 8;
const most = 128;

export const password = z
  .string('Give a password.')
  .min(least, `A password has at least ${least} characters.`)
  .max(most, `A password has at most ${most} characters.`);

/** No character looks like another, since these are read aloud and typed. */
const alphabet = 'abcdefghjkmnpqrstuvwxyz23456789';

/** Groups of four characters, as in `k3vx-9qwe`. Each group is worth nearly 20 bits. */
export function randomWords(groups: number): string {
  const letter = (): string => alphabet.charAt(randomInt(alphabet.length));
  const group = (): string => Array.from({ length: 4 }, letter).join('');
  return Array.from({ length: groups }, group).join('-');
}

export function newRow(now: Date): { id: string; createdAt: Date; updatedAt: Date } {
  return { id: randomUUID(), createdAt: now, updatedAt: now };
}

export async function newCredential(
  userId: string,
  given: string,
  now: Date,
): Promise<Prisma.CredentialCreateWithoutUserInput> {
  const hash = await hashPassword(given);
  return { ...newRow(now), providerId: 'credential', accountId: userId, password: hash };
}

/** It takes as long for a user who does not exist, so its time does not tell who does. */
export async function isPasswordOf(
  { prisma }: Database,
  userId: string | undefined,
  given: string,
): Promise<boolean> {
  const where = { userId: userId ?? '', providerId: 'credential' };
  const hash = (await prisma.credential.findFirst({ where }))?.password;
  if (hash) return verifyPassword({ hash, password: given });
  await hashPassword(given);
  return false;
}

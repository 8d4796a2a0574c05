import type { Database, SecondFactor, Vault } from '@fisc/db';
import { Secret, TOTP } from 'otpauth';
import { randomWords } from '../passwords/passwords.js';
import type { KnownUser } from '../signed-in.js';

const recoveryCodeCount = 10;

/** As it was shown, whatever the spaces, hyphens and capitals that it is typed with. */
function plain(code: string): string {
  return code.replace(/[\s-]/g, '').toLowerCase();
}

function recoveryHash(vault: Vault, userId: string, code: string): string {
  return vault.hash('second-factor', `${userId} ${plain(code)}`).toString('hex');
}

export function newRecoveryCodes(
  vault: Vault,
  userId: string,
): { codes: string[]; recoveryHashes: string[] } {
  const codes = Array.from({ length: recoveryCodeCount }, () => randomWords(3));
  return { codes, recoveryHashes: codes.map((code) => recoveryHash(vault, userId, code)) };
}

/** A new secret, and the address that a QR code gives to an authenticator app. */
export function newSecret({ email, agency }: KnownUser): { secret: string; uri: string } {
  const secret = new Secret({ size: 20 });
  const issuer = `Fisc ${agency.code.toUpperCase()}`;
  return { secret: secret.base32, uri: new TOTP({ issuer, label: email, secret }).toString() };
}

/** The step that a code is for. One step either way allows for a slow hand or a wrong clock. */
function stepOf(vault: Vault, factor: SecondFactor, code: string, now: Date): number | null {
  const totp = new TOTP({ secret: vault.open('second-factor', factor.secretSealed).toString() });
  const timestamp = now.getTime();
  const drift = totp.validate({ token: code, timestamp, window: 1 });
  return drift === null ? null : totp.counter({ timestamp }) + drift;
}

/** Takes a code from the app or a recovery code. Each works once, even if it is sent twice at once. */
export async function takeCode(
  { prisma, vault }: Database,
  factor: SecondFactor,
  code: string,
  now: Date,
): Promise<boolean> {
  const { userId, secretSealed } = factor;
  if (/^\d{6}$/.test(plain(code))) {
    const step = stepOf(vault, factor, plain(code), now);
    if (step === null) return false;
    const where = { userId, secretSealed, lastStep: { lt: step } };
    return (await prisma.secondFactor.updateMany({ where, data: { lastStep: step } })).count > 0;
  }
  const hash = recoveryHash(vault, userId, code);
  const taken = await prisma.$executeRaw`
    UPDATE second_factor SET recovery_hashes = array_remove(recovery_hashes, ${hash})
    WHERE user_id = ${userId} AND ${hash} = ANY (recovery_hashes)`;
  return taken > 0;
}

import { createHash } from 'node:crypto';
import { PartnerMode } from '@fisc/db';
import { command, found, input, Refusal } from '@fisc/ledger';
import { z } from 'zod';
import { lockPartner } from './partner.js';
import { secretHash } from './passwords.js';
import { stageAllows } from './stages.js';

/** How many fields a key of each type holds, its type first. */
// prettier-ignore
const fieldCounts = new Map([
  ['ssh-ed25519', 2], ['ssh-rsa', 3],
  ['ecdsa-sha2-nistp256', 3], ['ecdsa-sha2-nistp384', 3], ['ecdsa-sha2-nistp521', 3],
]);
const shortestRsaModulus = 2048 / 8;

/** @param blob A public key as SSH sends it. */
export function fingerprintOf(blob: Uint8Array): string {
  return `SHA256:${createHash('sha256').update(blob).digest('base64').replace(/=+$/, '')}`;
}

/** Each field has its length before it. A key that was cut short has none. */
function fieldsOf(blob: Buffer): Buffer[] {
  const fields: Buffer[] = [];
  let at = 0;
  while (at + 4 <= blob.length) {
    const end = at + 4 + blob.readUInt32BE(at);
    fields.push(blob.subarray(at + 4, end));
    at = end;
  }
  return at === blob.length ? fields : [];
}

function parseKey(line: string): { publicKey: string; fingerprint: string; comment?: string } {
  const refusal = (message: string): Refusal => new Refusal('INVALID_INPUT', message, 'publicKey');
  if (line.includes('PRIVATE KEY'))
    throw refusal('This is a private key, which its owner should replace. Give the .pub file.');
  const [, type = '', encoded = '', comment] = /^(\S+) +(\S+)(?: +(.+))?$/.exec(line) ?? [];
  const blob = Buffer.from(encoded, 'base64');
  const fields = fieldsOf(blob);
  if (fields.length !== fieldCounts.get(type) || fields[0]?.toString() !== type)
    throw refusal('Give the one whole line of an OpenSSH .pub file: Ed25519, ECDSA or RSA.');
  if (type === 'ssh-rsa' && (fields[2]?.length ?? 0) < shortestRsaModulus)
    throw refusal('An RSA key needs at least 2048 bits.');
  const publicKey = `${type} ${blob.toString('base64')}`;
  return { publicKey, comment, fingerprint: fingerprintOf(blob) };
}

/** A key sets the mode, as a password does. */
export const addPartnerSshKey = command({
  kind: 'addPartnerSshKey',
  input: z.object({ partnerId: input.id, mode: z.enum(PartnerMode), publicKey: input.text(8000) }),
  async run(books, { partnerId, mode, publicKey }) {
    const { db, vault, agency } = books;
    const { name, login, programs } = await lockPartner(books, partnerId);
    const key = parseKey(publicKey);
    if (mode === 'PRODUCTION' && !programs.some(({ stage }) => stageAllows(stage, mode))) {
      const message = `${name} has no program in parallel or production, so its key can only be for tests.`;
      throw new Refusal('NOT_ALLOWED', message, 'mode');
    }
    const hash = secretHash(vault, login, key.fingerprint);
    const { count } = await db.partnerSshKey.createMany({
      data: { agencyId: agency.id, partnerId, mode, hash, ...key },
      skipDuplicates: true,
    });
    if (count === 0) {
      const message = `The login ${login} already has this key. A key serves one mode, at one agency.`;
      throw new Refusal('ALREADY_EXISTS', message, 'publicKey');
    }
    const summary = [`Lets ${name} send ${mode.toLowerCase()} files with key ${key.fingerprint}.`];
    return { partnerId, summary };
  },
});

export const removePartnerSshKey = command({
  kind: 'removePartnerSshKey',
  input: z.object({ keyId: input.id }),
  async run({ db }, { keyId: id }) {
    const key = await db.partnerSshKey.findFirst({ where: { id }, include: { partner: true } });
    const { partner, fingerprint } = found(key, 'key', 'keyId');
    await db.partnerSshKey.deleteMany({ where: { id } });
    return { partnerId: partner.id, summary: [`Removes key ${fingerprint} of ${partner.name}.`] };
  },
});

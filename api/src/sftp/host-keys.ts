import { createECDH, createHash, createPrivateKey, createPublicKey } from 'node:crypto';
import type { Vault } from '@fisc/db';
import ssh2 from 'ssh2';

/** What PKCS #8 puts before an Ed25519 seed. */
const ed25519Prefix = Buffer.from('302e020100300506032b657004220420', 'hex');

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function fields(...values: (string | Buffer)[]): Buffer {
  return Buffer.concat(values.flatMap((each) => [uint32(each.length), Buffer.from(each)]));
}

/** ssh2 reads Ed25519 only in OpenSSH's own format, which Node cannot write. */
function ed25519Key(seed: Buffer): string {
  const pkcs8 = Buffer.concat([ed25519Prefix, seed]);
  const key = createPublicKey(createPrivateKey({ key: pkcs8, format: 'der', type: 'pkcs8' }));
  const point = key.export({ format: 'der', type: 'spki' }).subarray(-32);
  const [checks, padding] = [Buffer.alloc(8), Buffer.of(1, 2, 3, 4, 5)];
  const pair = fields('ssh-ed25519', point, Buffer.concat([seed, point]), '');
  const body = Buffer.concat([
    Buffer.from('openssh-key-v1\0'),
    fields('none', 'none', ''),
    uint32(1),
    fields(fields('ssh-ed25519', point), Buffer.concat([checks, pair, padding])),
  ]);
  const label = 'OPENSSH PRIVATE KEY';
  return `-----BEGIN ${label}-----\n${body.toString('base64')}\n-----END ${label}-----\n`;
}

function ecdsaKey(secret: Buffer): string {
  const curve = createECDH('prime256v1');
  curve.setPrivateKey(secret);
  const point = curve.getPublicKey();
  const [d, x, y] = [secret, point.subarray(1, 33), point.subarray(33)].map((each) =>
    each.toString('base64url'),
  );
  return createPrivateKey({ key: { kty: 'EC', crv: 'P-256', d, x, y }, format: 'jwk' })
    .export({ format: 'pem', type: 'sec1' })
    .toString();
}

/** They come from the installation's key, so every server has the same ones, and none stores them. */
export function hostKeys(vault: Vault): string[] {
  return [ed25519Key(vault.derive('sftp ed25519')), ecdsaKey(vault.derive('sftp ecdsa'))];
}

/** Its type, and its fingerprint as a client shows it. */
export function describeKey(privateKey: string): string {
  const key = ssh2.utils.parseKey(privateKey);
  if (key instanceof Error) throw key;
  const hash = createHash('sha256').update(key.getPublicSSH()).digest('base64');
  return `${key.type} SHA256:${hash.replace(/=+$/, '')}`;
}

import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';

export const keyLength = 32;

const cipherName = 'aes-256-gcm';
const formatVersion = 1;
const nonceLength = 12;
const tagLength = 16;

/** What a value is. It is bound into the result, so that one kind cannot pass for another. */
export type Purpose =
  | 'tin'
  | 'bank-account'
  | 'taxpayer-id'
  | 'file'
  | 'pgp-key'
  | 'file-names'
  | 'request'
  | 'pin'
  | 'partner-secret'
  | 'sign-in'
  | 'second-factor'
  | 'client-secret'
  | 'setting'
  | 'filing-code'
  | 'interchange'
  | 'webhook-secret'
  | 'series';

/** Encrypts what must not lie in clear, and makes the keyed hashes by which it is found. */
export class Vault {
  readonly #key: Uint8Array;
  readonly #sealingKey: Buffer;
  readonly #hashingKey: Buffer;

  constructor(key: Uint8Array) {
    this.#key = key;
    this.#sealingKey = this.derive('sealing');
    this.#hashingKey = this.derive('hashing');
  }

  /** A secret for one use, from which neither the key nor another secret can be worked out. */
  derive(use: string): Buffer {
    return Buffer.from(hkdfSync('sha256', this.#key, '', `fisc ${use}`, keyLength));
  }

  /** The layout is a version byte, the nonce, the ciphertext and the tag. */
  seal(purpose: Purpose, value: string | Uint8Array): Buffer<ArrayBuffer> {
    const nonce = randomBytes(nonceLength);
    const cipher = createCipheriv(cipherName, this.#sealingKey, nonce).setAAD(Buffer.from(purpose));
    const body = [cipher.update(value), cipher.final(), cipher.getAuthTag()];
    return Buffer.concat([Buffer.of(formatVersion), nonce, ...body]);
  }

  open(purpose: Purpose, sealed: Uint8Array): Buffer {
    if (sealed[0] !== formatVersion) throw new Error('A sealed value has an unknown format.');
    const nonce = sealed.subarray(1, 1 + nonceLength);
    const decipher = createDecipheriv(cipherName, this.#sealingKey, nonce, {
      authTagLength: tagLength,
    });
    decipher.setAAD(Buffer.from(purpose)).setAuthTag(sealed.subarray(-tagLength));
    const value = decipher.update(sealed.subarray(1 + nonceLength, -tagLength));
    decipher.final();
    return value;
  }

  hash(purpose: Purpose, value: string): Buffer<ArrayBuffer> {
    return createHmac('sha256', this.#hashingKey).update(`${purpose}\0${value}`).digest();
  }
}

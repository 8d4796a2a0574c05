import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';

export const keyLength = 32;

const cipherName = 'aes-256-gcm';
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
  | 'series'
  | 'data-keys'
  | 'backup';

function derive(key: Uint8Array, use: string): Buffer {
  return Buffer.from(hkdfSync('sha256', key, '', `fisc ${use}`, keyLength));
}

/** Format 1 is of the first key. Format 2 names a later one by its place, in two more bytes. */
function headerFor(place: number): Buffer {
  return place === 0 ? Buffer.of(1) : Buffer.of(2, place >> 8, place & 0xff);
}

function readHeader([format, high = 0, low = 0]: Uint8Array): { place: number; length: number } {
  if (format === 1) return { place: 0, length: 1 };
  if (format === 2) return { place: (high << 8) | low, length: 3 };
  throw new Error('A sealed value has an unknown format.');
}

/** Encrypts what must not lie in clear, and makes the keyed hashes by which it is found. */
export class Vault {
  readonly #firstKey: Uint8Array;
  readonly #hashingKey: Buffer;
  readonly #openingKeys: readonly Buffer[];
  readonly #sealingKey: Buffer;
  readonly #header: Buffer;

  /**
   * The last key seals, and each opens what it sealed. Hashes and derived secrets stay with the
   * first, since what most of them were made from is not kept.
   */
  constructor(firstKey: Uint8Array, ...laterKeys: Uint8Array[]) {
    this.#firstKey = firstKey;
    this.#hashingKey = derive(firstKey, 'hashing');
    this.#openingKeys = [firstKey, ...laterKeys].map((key) => derive(key, 'sealing'));
    this.#sealingKey = derive(laterKeys.at(-1) ?? firstKey, 'sealing');
    this.#header = headerFor(laterKeys.length);
  }

  /** A secret for one use, from which neither the key nor another secret can be worked out. */
  derive(use: string): Buffer {
    return derive(this.#firstKey, use);
  }

  /** The layout is a header, the nonce, the ciphertext and the tag. */
  seal(purpose: Purpose, value: string | Uint8Array): Buffer<ArrayBuffer> {
    const nonce = randomBytes(nonceLength);
    const cipher = createCipheriv(cipherName, this.#sealingKey, nonce).setAAD(Buffer.from(purpose));
    const body = [cipher.update(value), cipher.final(), cipher.getAuthTag()];
    return Buffer.concat([this.#header, nonce, ...body]);
  }

  open(purpose: Purpose, sealed: Uint8Array): Buffer {
    const { place, length } = readHeader(sealed);
    const key = this.#openingKeys[place];
    if (!key) throw new Error('The key was rotated after this process started. Start it again.');
    const nonce = sealed.subarray(length, length + nonceLength);
    const decipher = createDecipheriv(cipherName, key, nonce, { authTagLength: tagLength });
    decipher.setAAD(Buffer.from(purpose)).setAuthTag(sealed.subarray(-tagLength));
    const value = decipher.update(sealed.subarray(length + nonceLength, -tagLength));
    decipher.final();
    return value;
  }

  hash(purpose: Purpose, value: string): Buffer<ArrayBuffer> {
    return createHmac('sha256', this.#hashingKey).update(`${purpose}\0${value}`).digest();
  }
}

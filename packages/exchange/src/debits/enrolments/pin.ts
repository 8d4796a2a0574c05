import { randomBytes, randomInt, scrypt, timingSafeEqual } from 'node:crypto';
import type { Enrolment, Vault } from '@fisc/db';
import { z } from 'zod';

const saltLength = 16;
const hashLength = 32;

/** Its digits are private, so that no log, error or hash of a request can come to hold them. */
export class Pin {
  readonly #digits: string;

  constructor(digits: string) {
    this.#digits = digits;
  }

  equals(other: Pin): boolean {
    return this.#digits === other.#digits;
  }

  async seal(vault: Vault): Promise<Buffer<ArrayBuffer>> {
    const salt = randomBytes(saltLength);
    return vault.seal('pin', Buffer.concat([salt, await this.#hash(salt)]));
  }

  async matches(vault: Vault, sealed: Uint8Array): Promise<boolean> {
    const stored = vault.open('pin', sealed);
    const hash = await this.#hash(stored.subarray(0, saltLength));
    return timingSafeEqual(hash, stored.subarray(saltLength));
  }

  #hash(salt: Buffer): Promise<Buffer> {
    return new Promise((resolve, reject) => {
      scrypt(this.#digits, salt, hashLength, (error, hash) =>
        error ? reject(error) : resolve(hash),
      );
    });
  }
}

export const pinInput = z
  .string()
  .regex(/^\d{4,8}$/, 'A PIN has four to eight digits.')
  .transform((digits) => new Pin(digits));

interface IssuedPin {
  readonly secret: string;
  readonly columns: Pick<Enrolment, 'pinSealed' | 'pinMustChange' | 'wrongPins'>;
}

export async function issuePin(vault: Vault): Promise<IssuedPin> {
  const secret = `${randomInt(1_000_000)}`.padStart(6, '0');
  const pinSealed = await new Pin(secret).seal(vault);
  return { secret, columns: { pinSealed, pinMustChange: true, wrongPins: 0 } };
}

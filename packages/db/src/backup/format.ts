import { createHash } from 'node:crypto';
import type { Key } from '../encryption/key.js';
import { Vault } from '../encryption/vault.js';
import type { AppliedMigration } from '../migrations/migrate.js';

// A backup is a line of text, and then frames: a length, its complement, and that many bytes.
//
//   label      one frame, in clear: its SHA-256, and JSON
//   contents   a section of JSON
//   tables     a section of COPY's text for each
//
// A section is blocks, and last an empty one. A block is one sealed frame: its number, and deflated
// bytes. So nothing can be changed, moved, dropped or taken from another backup unnoticed.

export const formatName = 'Fisc backup ';
export const firstLine = `${formatName}1\n`;

export const frameHeadLength = 8;
export const digestLength = 32;
export const numberLength = 4;
export const blockSize = 1024 ** 2;

/** What can be told without the key. */
export interface Label {
  /** Random, so that each backup has a key of its own. */
  readonly id: string;
  readonly madeAt: string;
  readonly demo: boolean;
  readonly keyFingerprint: string;
  /** The path of the key's file, or `FISC_KEY`. */
  readonly keyOrigin: string;
}

export interface Table {
  readonly name: string;
  readonly columns: readonly string[];
}

export interface Sequence {
  readonly name: string;
  readonly value: string;
  readonly isCalled: boolean;
}

export interface Contents {
  readonly agencies: readonly string[];
  readonly migrations: readonly AppliedMigration[];
  readonly tables: readonly Table[];
  readonly sequences: readonly Sequence[];
}

export function digestOf(label: Uint8Array): Buffer {
  return createHash('sha256').update(label).digest();
}

export function vaultFor(labelDigest: Buffer, key: Key): Vault {
  return new Vault(new Vault(key.bytes).derive(`backup ${labelDigest.toString('hex')}`));
}

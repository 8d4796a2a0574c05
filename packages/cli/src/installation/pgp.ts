import { randomUUID } from 'node:crypto';
import { buffer, text } from 'node:stream/consumers';
import type { Agency } from '@fisc/db';
import { addPgpKey, newPgpKey, publicPgpKey, unlockPgpKey } from '@fisc/exchange';
import { ledgerOf, perform, Refusal } from '@fisc/ledger';
import { openSource } from '../report/index.js';
import { UsageError } from '../usage-error.js';
import { agencyNamed, commandLineAuthor, withDatabase } from './with-database.js';

export interface PgpFlags {
  readonly agency: string;
  readonly passphraseFile?: string;
  readonly demo?: boolean;
}

function add(flags: PgpFlags, keyFor: (agency: Agency) => Promise<string>): Promise<void> {
  return withDatabase(flags, async (database) => {
    const ledger = ledgerOf(database, await agencyNamed(database, flags.agency));
    const author = commandLineAuthor();
    const request = { author, reason: 'From the command line', idempotencyKey: randomUUID() };
    const privateKey = await keyFor(ledger.agency);
    const result = await perform(ledger, addPgpKey, { privateKey }, request);
    if (result instanceof Refusal) throw result;
    console.log(result.summary.join('\n'));
  });
}

export function generate(flags: PgpFlags): Promise<void> {
  return add(flags, newPgpKey);
}

export async function importKey(path: string, flags: PgpFlags): Promise<void> {
  const exported = await buffer((await openSource(path)).source());
  const lines =
    flags.passphraseFile && (await text((await openSource(flags.passphraseFile)).source()));
  return add(flags, () => unlockPgpKey(exported, lines?.split(/\r?\n/)[0]));
}

export async function exportKey(flags: PgpFlags): Promise<void> {
  const key = await withDatabase(flags, async (database) =>
    publicPgpKey(ledgerOf(database, await agencyNamed(database, flags.agency))),
  );
  if (!key) throw new UsageError('The agency has no PGP key. Make one with "fisc pgp generate".');
  console.log(key.publicKey.trimEnd());
}

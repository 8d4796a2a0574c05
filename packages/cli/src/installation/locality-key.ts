import { randomUUID } from 'node:crypto';
import { issueLocalityKey } from '@fisc/exchange';
import { ledgerOf, perform, Refusal } from '@fisc/ledger';
import { agencyNamed, commandLineAuthor, withDatabase } from './with-database.js';

export interface LocalityKeyFlags {
  readonly agency: string;
  readonly demo?: boolean;
}

export async function addLocalityKey(locality: string, flags: LocalityKeyFlags): Promise<void> {
  const secret = await withDatabase(flags, async (database) => {
    const ledger = ledgerOf(database, await agencyNamed(database, flags.agency));
    const request = {
      author: commandLineAuthor(),
      reason: 'From the command line',
      idempotencyKey: randomUUID(),
    };
    const result = await perform(ledger, issueLocalityKey, { locality }, request);
    if (result instanceof Refusal) throw result;
    return result.secret;
  });
  console.log(secret);
}

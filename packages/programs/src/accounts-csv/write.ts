import type { Registration } from '../items.js';
import { accounts } from './table.js';

/** The file that registers some accounts. */
export function* writeAccounts(registrations: Iterable<Registration>): Generator<string> {
  yield accounts.writeHeader();
  for (const { address, status, ...account } of registrations)
    yield accounts.write({ ...account, ...address, status: status ?? undefined });
}

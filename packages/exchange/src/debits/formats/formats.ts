import { Prisma } from '@fisc/db';
import type { Books } from '@fisc/ledger';
import { knownProgram } from '../../agencies/agency-programs.js';
import type { DebitFormat } from './format.js';
import { nacha } from './nacha.js';
import { nyIfta } from './ny-ifta.js';

/**
 * The formats in which the agency sends debits today. Each account's go in just one. NACHA comes
 * first, since a debit of another format may be waiting for its prenote there.
 */
export function debitFormatsOf(
  held: Pick<Books, 'agency' | 'vault' | 'settings' | 'today'>,
): DebitFormat[] {
  const program = knownProgram(held, 'ny-ifta-ach', held.today);
  if (!program?.isOn) return [nacha];
  const ifta = nyIfta(program.settings);
  return [{ ...nacha, carries: (accountId) => Prisma.sql`NOT ${ifta.carries(accountId)}` }, ifta];
}

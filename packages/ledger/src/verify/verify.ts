import type { Prisma, PrismaClient } from '@fisc/db';
import * as debits from './debit-checks.js';
import { crossings, forEachKey, orphans } from './key-checks.js';
import * as localities from './locality-checks.js';
import * as periods from './period-checks.js';
import * as remittances from './remittance-checks.js';

const invariants: Record<string, Prisma.Sql> = {
  "Each period's balance is the sum of its entries": periods.wrongTotals,
  "Each period's filing status follows from its returns": periods.wrongFilingStatus,
  'No periods of an account overlap': periods.overlappingPeriods,
  "Each remittance's money is all in one place": remittances.misplacedMoney(),
  'Each payment agrees with its entries': remittances.paymentsUnlikeEntries,
  'The totals of payments agree with the payments': remittances.wrongPaymentTotals,
  'Each return has its entry': periods.returnsUnlikeEntries,
  'No entry is taken back by more than its amount': periods.excessiveAdjustments,
  'Credits are applied as far as they go, and no further': periods.wrongApplications,
  'What is carried out of one period is carried into another': periods.unequalCarries,
  'A file that did not post has no money': remittances.moneyFromUnpostedFiles,
  'Each ACH debit agrees with its remittance': debits.debitsUnlikeRemittances,
  'Each file of debits agrees with its debits': debits.filesUnlikeDebits,
  'Each return file agrees with what it sends back': debits.filesUnlikeReturnedItems,
  'Each local return agrees with its locality lines': localities.returnsUnlikeLocalityLines,
  'No payment is shared out, and no line paid, twice': localities.excessiveShares,
  "Each locality's export agrees with its records": localities.exportsUnlikeRecords,
};

export const faultsShown = 20;

export interface Verification {
  readonly invariant: string;
  /** The first few. */
  readonly faults: readonly string[];
}

/** Recomputes every agency's ledger from its entries, at one moment, while posting goes on. */
export function verify(prisma: PrismaClient): Promise<Verification[]> {
  return prisma.$transaction(
    async (db) => {
      const checks = {
        ...invariants,
        'No row refers to one that is missing': await forEachKey(db, orphans),
        'No row refers to another agency': await forEachKey(db, crossings),
      };
      const results: Verification[] = [];
      for (const [invariant, check] of Object.entries(checks)) {
        const rows = await db.$queryRaw<{ message: string }[]>`${check} LIMIT ${faultsShown}`;
        results.push({ invariant, faults: rows.map(({ message }) => message) });
      }
      return results;
    },
    { isolationLevel: 'RepeatableRead', timeout: 24 * 60 * 60 * 1000 },
  );
}

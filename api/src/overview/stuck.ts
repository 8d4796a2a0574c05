import type { Prisma } from '@fisc/db';
import { addDays, momentOf, todayOf, type Ledger } from '@fisc/ledger';
import { filter, type Filter } from '../lists/filters.js';

const patienceDays = 14;

function stuck(ledger: Ledger): Prisma.PartnerProgramWhereInput {
  const lately = { gte: momentOf(addDays(todayOf(ledger), -patienceDays), ledger.agency.timeZone) };
  const noAction = { none: { action: { performedAt: lately } } };
  return {
    OR: [
      { stage: 'SUSPENDED' },
      {
        stage: { not: 'PRODUCTION' },
        moves: noAction,
        signOffs: noAction,
        cleanFiles: { none: { transmission: { receivedAt: lately } } },
      },
    ],
  };
}

export const stuckFilter: Filter<Prisma.PartnerProgramWhereInput> = filter(
  'Boolean',
  `Only those that are stuck, or only the others. One is stuck if it is suspended, or is short of production and has had no move, sign-off or clean file for over ${patienceDays} days.`,
  (isStuck, { ledger }) => (isStuck ? stuck(ledger) : { NOT: stuck(ledger) }),
);

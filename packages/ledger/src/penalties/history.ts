import { fromDateColumn, type AgencyDb, type Entry, type IsoDate } from '@fisc/db';
import { filingDates } from '../bills/statute.js';
import { greater, sum } from '../money/cents.js';
import { netOf, standing, type StandingEntry } from '../periods/entries.js';
import { withAccount, type PeriodWithAccount } from '../periods/period.js';
import type { Settings } from '../settings/settings.js';
import { accrue, type Happening, type PeriodHistory } from './accrue.js';
import type { WorkingLine } from './working.js';

export const chargeKinds = ['PENALTY', 'INTEREST'] as const;
export type ChargeKind = (typeof chargeKinds)[number];

export interface Casebook {
  readonly period: PeriodWithAccount;
  readonly entries: readonly StandingEntry[];
  readonly history: PeriodHistory;
}

function waiversIn(entries: readonly Entry[]): Happening[] {
  return entries
    .filter(({ type }) => type === 'WAIVER')
    .map(({ submittedDate, amount, adjustsId }) => ({
      date: fromDateColumn(submittedDate),
      amount: -amount,
      waives: entries.find(({ id }) => id === adjustsId)?.type as ChargeKind,
    }));
}

function casebookOf(period: PeriodWithAccount & { entries: Entry[] }, filedOn?: IsoDate): Casebook {
  const entries = standing(period.entries);
  const isTax = ({ side, type }: Entry): boolean =>
    side === 'LIABILITY' && type !== 'PENALTY' && type !== 'INTEREST';
  const money = entries
    .filter(({ side, net }) => side === 'RESOURCE' && net !== 0n)
    .map(({ submittedDate, net }) => ({ date: fromDateColumn(submittedDate), amount: net }));
  const history = {
    taxType: period.account.taxType.slug,
    dueDate: fromDateColumn(period.dueDate),
    extendedDueDate: fromDateColumn(period.extendedDueDate),
    filedOn: filedOn ?? null,
    tax: netOf(entries.filter(isTax)),
    happenings: [...money, ...waiversIn(period.entries)],
  };
  return { period, entries, history };
}

export async function loadCasebooks(
  db: AgencyDb,
  ids: readonly bigint[],
  { assessedOnly }: { assessedOnly: boolean },
): Promise<Casebook[]> {
  // An array is one parameter, where Prisma would send each id as its own.
  const wanted = assessedOnly
    ? await db.$queryRaw<{ id: bigint }[]>`
        SELECT id FROM period WHERE id = ANY (${ids}::bigint[]) AND assessed_through IS NOT NULL`
    : ids.map((id) => ({ id }));
  if (wanted.length === 0) return [];
  const periodIds = wanted.map(({ id }) => id);
  const periods = await db.period.findMany({
    where: { id: { in: periodIds } },
    include: { ...withAccount, entries: { orderBy: { id: 'asc' } } },
    orderBy: { id: 'asc' },
  });
  const filed = await filingDates(db, periodIds);
  return periods.map((period) => casebookOf(period, filed.get(period.id)));
}

export interface Charges {
  readonly working: readonly WorkingLine[];
  /** What should stand assessed of each: all that is earned, less what is waived. */
  readonly owed: Record<ChargeKind, bigint>;
  readonly waived: Record<ChargeKind, bigint>;
}

export function chargesThrough(
  history: PeriodHistory,
  settings: Settings,
  through: IsoDate,
): Charges {
  const working = accrue(history, settings, through);
  const [owed, waived] = [
    { PENALTY: 0n, INTEREST: 0n },
    { PENALTY: 0n, INTEREST: 0n },
  ];
  for (const kind of chargeKinds) {
    const earned = sum(working.filter((line) => line.kind === kind).map(({ amount }) => amount));
    const waivers = history.happenings.filter(({ waives }) => waives === kind);
    owed[kind] = greater(earned - sum(waivers.map(({ amount }) => amount)), 0n);
    waived[kind] = earned - owed[kind];
  }
  return { working, owed, waived };
}

import { fromDateColumn, type AgencyDb, type IsoDate, type Period } from '@fisc/db';
import { z } from 'zod';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { Refusal } from '../actions/refusal.js';
import { addMonths } from '../calendar/dates.js';
import { lockPeriod, showPeriod } from '../periods/period.js';
import type { Settings } from '../settings/settings.js';

export interface Statute {
  /** The last day on which the period may be billed. Null while no return is filed. */
  readonly endsOn: IsoDate | null;
  readonly isOutOfStatute: boolean;
}

export interface StatuteFacts extends Pick<Period, 'dueDate' | 'extendedDueDate'> {
  /** The tax type's slug. */
  readonly taxType: string;
  /** From `filingDates`. */
  readonly filedOn: IsoDate | undefined;
}

/** For those of some periods that are filed, the submitted date of the last original return. */
export async function filingDates(
  db: AgencyDb,
  periodIds: readonly bigint[],
): Promise<Map<bigint, IsoDate>> {
  const originals = await db.taxReturn.findMany({
    where: {
      periodId: { in: [...periodIds] },
      kind: 'ORIGINAL',
      period: { filingStatus: { not: 'NOT_FILED' } },
    },
    select: { periodId: true, submittedDate: true, series: true, taxDue: true },
    orderBy: { id: 'asc' },
  });
  // A report with no tax, filed beside the period's return, makes that neither timely nor late.
  const isBeside = ({ series, taxDue }: (typeof originals)[number]): number =>
    Number(series !== null && taxDue === 0n);
  originals.sort((a, b) => isBeside(b) - isBeside(a));
  return new Map(originals.map((row) => [row.periodId, fromDateColumn(row.submittedDate)]));
}

/** The statute runs from the due date or the filing, whichever is later, and not at all unfiled. */
export function statuteOf(settings: Settings, today: IsoDate, period: StatuteFacts): Statute {
  if (!period.filedOn) return { endsOn: null, isOutOfStatute: false };
  const due = fromDateColumn(period.extendedDueDate ?? period.dueDate);
  const start = period.filedOn > due ? period.filedOn : due;
  const endsOn = addMonths(start, 12 * settings.require('statute', period.taxType, start).years);
  return { endsOn, isOutOfStatute: today > endsOn };
}

export const setStatuteBypass = command({
  kind: 'setStatuteBypass',
  input: z.object({ periodId: input.id, bypass: z.boolean() }),
  async run(books, { periodId, bypass }) {
    const period = await lockPeriod(books, periodId);
    if (period.bypassStatute === bypass) {
      throw new Refusal('ALREADY_DONE', `The bypass is already ${bypass ? 'on' : 'off'}.`);
    }
    await books.db.period.update({ where: { id: periodId }, data: { bypassStatute: bypass } });
    const verb = bypass ? 'Allows' : 'No longer allows';
    return {
      accountId: period.accountId,
      periodId,
      summary: [`${verb} billing ${showPeriod(period)} when it is out of statute.`],
    };
  },
});

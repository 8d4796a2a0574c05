import { fromDateColumn, type AgencyDb, type IsoDate } from '@fisc/db';
import type { Books } from '@fisc/ledger';
import type { DebitFormat } from './formats/format.js';
import { bankingDayAfter, firstDayInTime, type DebitRules } from './timetable.js';

/** Enough of the books to tell where the cycle stands, with or without a transaction. */
export type Standing = Pick<Books, 'db' | 'agency' | 'vault' | 'settings' | 'now' | 'today'>;

export function debitRulesOf({ settings, today }: Standing): DebitRules {
  return settings.require('debitRules', '', today);
}

export async function lastFiledDay(db: AgencyDb, { id }: DebitFormat): Promise<IsoDate | null> {
  const { _max } = await db.outboundFile.aggregate({
    where: { kind: 'DEBITS', format: id },
    _max: { bankingDay: true },
  });
  return fromDateColumn(_max.bankingDay);
}

/**
 * The first banking day that can still take a debit: its cut-off is to come, and its file is not
 * written. Writing a file holds the register alone, so the answer lasts as long as an action does.
 */
export async function firstOpenDay(standing: Standing, format: DebitFormat): Promise<IsoDate> {
  const inTime = firstDayInTime(debitRulesOf(standing), standing.now, format.lead);
  const filed = await lastFiledDay(standing.db, format);
  return filed && filed >= inTime ? bankingDayAfter(filed) : inTime;
}

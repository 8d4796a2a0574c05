import { randomUUID } from 'node:crypto';
import type { IsoDate } from '@fisc/db';
import { dateAt, perform, Refusal, Settings, type Ledger, type Receipt } from '@fisc/ledger';
import { debitRulesOf, firstOpenDay, type Standing } from '../open-day.js';
import { cutOffFor } from '../timetable.js';
import { settledBy } from './post-debits.js';
import { dayToRelease } from './release.js';
import { releaseDebits, settleDebits } from './steps.js';

async function standingOf({ db, agency, clock }: Ledger): Promise<Standing> {
  const now = clock();
  return {
    db,
    agency,
    now,
    today: dateAt(now, agency.timeZone),
    settings: await Settings.load(db),
  };
}

function canSend({ settings, today }: Standing): boolean {
  return Boolean(
    settings.find('achOriginator', '', today) && settings.find('debitRules', '', today),
  );
}

export interface CycleState {
  readonly hasOriginator: boolean;
  /** The first day that can still take a debit, and its cut-off. Null without debit rules. */
  readonly open: { readonly day: IsoDate; readonly cutOff: Date } | null;
}

export async function cycleState(ledger: Ledger): Promise<CycleState> {
  const standing = await standingOf(ledger);
  const { settings, today } = standing;
  const day = settings.find('debitRules', '', today) && (await firstOpenDay(standing));
  return {
    hasOriginator: settings.find('achOriginator', '', today) !== undefined,
    open: day ? { day, cutOff: cutOffFor(debitRulesOf(standing), day) } : null,
  };
}

async function isFileDue(ledger: Ledger): Promise<boolean> {
  const standing = await standingOf(ledger);
  return canSend(standing) && (await dayToRelease(standing, { beforeCutOff: false })) !== undefined;
}

async function isSettlementDue({ db, agency, clock }: Ledger): Promise<boolean> {
  const settled = settledBy(agency.id, dateAt(clock(), agency.timeZone));
  return (await db.$queryRaw<unknown[]>`${settled} LIMIT 1`).length > 0;
}

/** It takes no lock, so it can be asked often. */
export async function isCycleDue(ledger: Ledger): Promise<boolean> {
  return (await isSettlementDue(ledger)) || isFileDue(ledger);
}

/** Does whatever is due by the ledger's clock, however long it is since the last time. */
export async function advanceDebitCycle(ledger: Ledger): Promise<Receipt[]> {
  const receipts: Receipt[] = [];
  const take = async (step: typeof releaseDebits): Promise<void> => {
    const author = { id: 'fisc', name: 'Fisc' };
    const request = { author, reason: 'The daily debit cycle', idempotencyKey: randomUUID() };
    const result = await perform(ledger, step, {}, request);
    if (!(result instanceof Refusal)) receipts.push(result);
    else if (result.code !== 'ALREADY_DONE') throw result;
  };
  try {
    if (await isFileDue(ledger)) await take(releaseDebits);
  } finally {
    // Money that has settled is posted even while a file cannot be written.
    if (await isSettlementDue(ledger)) await take(settleDebits);
  }
  return receipts;
}

import { randomUUID } from 'node:crypto';
import type { IsoDate, OutboundFormat } from '@fisc/db';
import {
  dateAt,
  perform,
  Refusal,
  Settings,
  type ActionRequest,
  type Ledger,
  type Receipt,
} from '@fisc/ledger';
import type { DebitFormat } from '../formats/format.js';
import { debitFormatsOf } from '../formats/formats.js';
import { debitRulesOf, firstOpenDay, type Standing } from '../open-day.js';
import { cutOffFor } from '../timetable.js';
import { settledBy } from './post-debits.js';
import { dayToRelease } from './release.js';
import { releaseDebits, settleDebits } from './steps.js';

async function standingOf({ db, agency, vault, clock }: Ledger): Promise<Standing> {
  const now = clock();
  return {
    db,
    agency,
    vault,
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

/** The first day that can still take a debit of a format, and its cut-off. */
export interface OpenDay {
  readonly format: OutboundFormat;
  readonly day: IsoDate;
  readonly cutOff: Date;
}

export interface CycleState {
  readonly hasOriginator: boolean;
  /** That of NACHA. Null without debit rules. */
  readonly open: Omit<OpenDay, 'format'> | null;
  /** One for each format that the agency sends. Empty without debit rules. */
  readonly openDays: readonly OpenDay[];
}

export async function cycleState(ledger: Ledger): Promise<CycleState> {
  const standing = await standingOf(ledger);
  const { settings, today } = standing;
  const formats = settings.find('debitRules', '', today) ? debitFormatsOf(standing) : [];
  const openDays = await Promise.all(
    formats.map(async (format) => {
      const day = await firstOpenDay(standing, format);
      return {
        format: format.id,
        day,
        cutOff: cutOffFor(debitRulesOf(standing), day, format.lead),
      };
    }),
  );
  const [first] = openDays;
  return {
    hasOriginator: settings.find('achOriginator', '', today) !== undefined,
    open: first ? { day: first.day, cutOff: first.cutOff } : null,
    openDays,
  };
}

async function formatsDue(ledger: Ledger): Promise<DebitFormat[]> {
  const standing = await standingOf(ledger);
  const due: DebitFormat[] = [];
  for (const format of canSend(standing) ? debitFormatsOf(standing) : []) {
    if (await dayToRelease(standing, format, { beforeCutOff: false })) due.push(format);
  }
  return due;
}

async function isSettlementDue({ db, agency, clock }: Ledger): Promise<boolean> {
  const settled = settledBy(agency.id, dateAt(clock(), agency.timeZone));
  return (await db.$queryRaw<unknown[]>`${settled} LIMIT 1`).length > 0;
}

/** It takes no lock, so it can be asked often. */
export async function isCycleDue(ledger: Ledger): Promise<boolean> {
  return (await isSettlementDue(ledger)) || (await formatsDue(ledger)).length > 0;
}

/**
 * Does whatever is due by the ledger's clock, however long it is since the last time. A file that
 * cannot be written holds up neither another format's nor the money that has settled.
 */
export async function advanceDebitCycle(ledger: Ledger): Promise<Receipt[]> {
  const receipts: Receipt[] = [];
  const failures: unknown[] = [];
  const take = async (
    step: (request: ActionRequest) => Promise<Receipt | Refusal>,
  ): Promise<void> => {
    const author = { id: 'fisc', name: 'Fisc' };
    const result = await step({
      author,
      reason: 'The daily debit cycle',
      idempotencyKey: randomUUID(),
    });
    if (!(result instanceof Refusal)) receipts.push(result);
    else if (result.code !== 'ALREADY_DONE') throw result;
  };
  try {
    for (const { id } of await formatsDue(ledger)) {
      await take((request) => perform(ledger, releaseDebits, { format: id }, request)).catch(
        (failure: unknown) => failures.push(failure),
      );
    }
  } finally {
    if (await isSettlementDue(ledger))
      await take((request) => perform(ledger, settleDebits, {}, request));
  }
  if (failures.length > 0) throw failures[0];
  return receipts;
}

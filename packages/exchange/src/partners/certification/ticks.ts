import { fromDateColumn, type IsoDate, type Transmission } from '@fisc/db';
import { dateAt, showDate } from '@fisc/ledger';
import type { ChecklistStep } from '@fisc/programs';
import { isRetest } from '../stages.js';
import type { Evidence } from './evidence.js';

/** One thing that counts towards a step. */
export interface Tick {
  readonly label: string;
  readonly day: IsoDate;
  /** The file that shows it, which for a prenote is the bank's. */
  readonly transmission?: Transmission;
  readonly line?: number;
  /** For a sign-off: who gave it, and why. */
  readonly note?: string;
}

interface Calendar {
  readonly today: IsoDate;
  readonly timeZone: string;
}

function startOf({ moves }: Evidence): Date {
  return moves.findLast(isRetest)?.action.performedAt ?? new Date(0);
}

function fileTicks(
  evidence: Evidence,
  { byPeriod, inParallel }: { byPeriod?: boolean; inParallel?: boolean },
  { timeZone }: Calendar,
): Tick[] {
  const start = startOf(evidence);
  const ticks = new Map<IsoDate | bigint, Tick>();
  for (const { transmission, stage, periodEnds } of evidence.cleanFiles) {
    const isOfTheStep = inParallel ? stage === 'PARALLEL' : transmission.isTest;
    const period = periodEnds.map(fromDateColumn).at(-1);
    const key = byPeriod ? period : transmission.id;
    if (!isOfTheStep || transmission.receivedAt < start || !key || ticks.has(key)) continue;
    ticks.set(key, {
      label: period ? `A clean file for the period ending ${showDate(period)}` : 'A clean file',
      day: dateAt(transmission.receivedAt, timeZone),
      transmission,
    });
  }
  return [...ticks.values()];
}

function achTicks(evidence: Evidence): Tick[] {
  const { achTest } = evidence;
  if (!achTest || achTest.transmission.receivedAt < startOf(evidence)) return [];
  const { kind, taxpayerId, receivedDate, transmission, line } = achTest;
  const what = kind === 'PRENOTE' ? 'A prenote' : 'A penny test';
  const label = taxpayerId ? `${what} for account ${taxpayerId}` : what;
  return [{ label, day: fromDateColumn(receivedDate), transmission, line }];
}

function agreementTicks({ partner, program }: Evidence, { today }: Calendar): Tick[] {
  return partner.agreements
    .filter((each) => (each.program ?? program) === program)
    .filter(({ endsOn }) => !endsOn || fromDateColumn(endsOn) >= today)
    .map(({ title, signedOn }) => ({ label: title, day: fromDateColumn(signedOn) }));
}

function signOffTicks(evidence: Evidence, key: string, { timeZone }: Calendar): Tick[] {
  return evidence.signOffs
    .filter(({ step, action }) => step === key && action.performedAt >= startOf(evidence))
    .map(({ action }) => ({
      label: 'Signed off by the agency',
      day: dateAt(action.performedAt, timeZone),
      note: `${action.authorName}: ${action.reason}`,
    }));
}

/** All that counts towards a step, the earliest first. */
export function ticksOf(step: ChecklistStep, evidence: Evidence, calendar: Calendar): Tick[] {
  const { proof, inParallel, key } = step;
  switch (proof.kind) {
    case 'clean-files':
      return fileTicks(evidence, { ...proof, inParallel }, calendar);
    case 'ach-test':
      return achTicks(evidence);
    case 'agreement':
      return agreementTicks(evidence, calendar);
    case 'sign-off':
      return signOffTicks(evidence, key, calendar);
  }
}

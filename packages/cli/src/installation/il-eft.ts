import { once } from 'node:events';
import { writeEnrollments, writeInitiation } from '@fisc/exchange';
import { addDays, isIsoDate, type IsoDate } from '@fisc/formats';
import { ledgerOf, todayOf, type Ledger } from '@fisc/ledger';
import { UsageError } from '../usage-error.js';
import { agencyNamed, withDatabase } from './with-database.js';

interface AgencyFlags {
  readonly agency: string;
  readonly demo?: boolean;
}

export interface InitiationFlags extends AgencyFlags {
  readonly day: string;
}

export interface EnrollmentFlags extends AgencyFlags {
  readonly day?: string;
  readonly all?: boolean;
}

function dayOf(text: string): IsoDate {
  if (isIsoDate(text)) return text;
  throw new UsageError(`--day takes a date written as 2026-01-31, not "${text}".`);
}

async function sink(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

function withLedger(flags: AgencyFlags, work: (ledger: Ledger) => Promise<void>): Promise<void> {
  return withDatabase(flags, async (database) =>
    work(ledgerOf(database, await agencyNamed(database, flags.agency))),
  );
}

export function initiation(flags: InitiationFlags): Promise<void> {
  const day = dayOf(flags.day);
  return withLedger(flags, (ledger) => writeInitiation(ledger, day, sink));
}

export function enrollments({ day, all, ...flags }: EnrollmentFlags): Promise<void> {
  const given = day === undefined ? undefined : dayOf(day);
  return withLedger(flags, (ledger) =>
    writeEnrollments(ledger, { day: given ?? addDays(todayOf(ledger), -1), all }, sink),
  );
}

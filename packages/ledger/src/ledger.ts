import { forAgency } from '@fisc/db';
import type { Agency, AgencyDb, Database, IsoDate, PrismaClient, Vault } from '@fisc/db';
import { dateAt, systemClock, type Clock } from './calendar/dates.js';
import type { Settings } from './settings/settings.js';

/** One agency's ledger. Its `db` holds that agency's rows alone. */
export interface Ledger {
  readonly db: PrismaClient;
  readonly agency: Agency;
  readonly vault: Vault;
  readonly clock: Clock;
}

/** A ledger open for writing: one transaction, on behalf of one action, at one moment. */
export interface Books {
  readonly db: AgencyDb;
  readonly agency: Agency;
  readonly vault: Vault;
  readonly settings: Settings;
  readonly actionId: bigint;
  readonly author: Author;
  readonly now: Date;
  readonly today: IsoDate;
}

export interface Author {
  readonly id: string;
  readonly name: string;
}

export function ledgerOf(database: Database, agency: Agency, clock: Clock = systemClock): Ledger {
  return { db: forAgency(database.prisma, agency.id), agency, vault: database.vault, clock };
}

export function todayOf({ clock, agency }: Ledger): IsoDate {
  return dateAt(clock(), agency.timeZone);
}

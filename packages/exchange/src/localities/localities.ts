import type { IsoDate } from '@fisc/db';
import { Refusal, todayOf, type Books, type Ledger } from '@fisc/ledger';
import { LocalTables, stateAdministrator, type Locality } from '@fisc/programs';
import { loadSettings } from '../agencies/agency-programs.js';
import { subjectOf } from '../agencies/program-settings.js';
import { openPart, type SettingsWithDb } from '../agencies/stored-tables.js';

export const localitiesSetting = {
  name: 'program',
  subject: subjectOf('al-local', 'localities'),
} as const;

/** In the order of their codes. It leaves the rates, which are many, unopened. */
export async function localitiesOn(held: SettingsWithDb, day: IsoDate): Promise<Locality[]> {
  const localities = await openPart(held, localitiesSetting.subject, day);
  return new LocalTables({ localities }).localities(day);
}

export async function loadLocalities(ledger: Ledger): Promise<Locality[]> {
  return localitiesOn({ ...(await loadSettings(ledger)), db: ledger.db }, todayOf(ledger));
}

export function isSelfAdministered({ administrator }: Locality): boolean {
  return administrator !== stateAdministrator;
}

export async function localityCoded(books: Books, code: string): Promise<Locality> {
  const locality = (await localitiesOn(books, books.today)).find((each) => each.code === code);
  if (locality) return locality;
  const message =
    'No locality has that code. An admin can add it to the localities of the program al-local.';
  throw new Refusal('NOT_FOUND', message, 'locality');
}

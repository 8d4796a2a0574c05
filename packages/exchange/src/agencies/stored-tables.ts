import { json } from 'node:stream/consumers';
import type { IsoDate } from '@fisc/db';
import { setSetting, Settings, type Books, type Ledger } from '@fisc/ledger';
import type { SettingRow } from '@fisc/programs';
import { sealedSource, storeSealedFile } from '../outbound/sealed-file.js';
import type { AgencyProgram } from './agency-programs.js';
import { subjectOf } from './program-settings.js';
import { openSetting, type SettingsInHand } from './sealed-settings.js';

// Every action loads all of an agency's settings, and a declared table may have 50,000 rows. So the
// rows are a sealed file, which the setting only names, and which is read only when it is asked for.

/** `Books` will do. */
export type SettingsWithDb = SettingsInHand & Pick<Books, 'db'>;

export async function storeTable(
  books: Books,
  subject: string,
  effectiveFrom: IsoDate,
  rows: readonly SettingRow[],
): Promise<void> {
  const { id } = await storeSealedFile(books, `${subject}.json`, [JSON.stringify(rows)]);
  const value = { fileId: `${id}`, rowCount: rows.length };
  await setSetting.run(books, { name: 'program', subject, effectiveFrom, value });
}

/** One part as the agency set it for a day, or undefined if it has not. */
export async function openPart(
  held: SettingsWithDb,
  subject: string,
  on: IsoDate,
): Promise<unknown> {
  const found = held.settings.find('program', subject, on);
  return found && 'fileId' in found
    ? json(sealedSource(held, BigInt(found.fileId))())
    : openSetting(held, 'program', subject, on);
}

/** The program with its declared tables among its settings, as it needs them to read a file. */
export async function withTables(
  held: SettingsWithDb,
  taken: AgencyProgram,
  on: IsoDate,
): Promise<AgencyProgram> {
  const { id, settings: declared } = taken.program;
  let { settings } = taken;
  for (const [name, part] of Object.entries(declared?.parts ?? {})) {
    const rows = 'columns' in part && (await openPart(held, subjectOf(id, name), on));
    if (rows) settings = { ...settings, [name]: rows };
  }
  return { ...taken, settings };
}

/**
 * A program's declared settings on a day, parsed, with its tables and its defaults.
 * @param from An action's `Books`, or a job's `Ledger`.
 * @param declared What `declareSettings` gave, which is also `Program.settings`.
 */
export async function programSettingsOn<Parsed extends object>(
  from: SettingsWithDb | Ledger,
  programId: string,
  declared: { parse(value: unknown): Parsed; readonly parts?: object },
  on: IsoDate,
): Promise<Parsed> {
  const held = 'settings' in from ? from : { ...from, settings: await Settings.load(from.db) };
  const given: Record<string, unknown> = {};
  for (const name of Object.keys(declared.parts ?? {}))
    given[name] = await openPart(held, subjectOf(programId, name), on);
  return declared.parse(given);
}

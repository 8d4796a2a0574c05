import type { AgencyDb, IsoDate, Transmission } from '@fisc/db';
import { dateAt, Refusal, Settings, showDate, todayOf, type Ledger } from '@fisc/ledger';
import { programFromConvention, programs } from '@fisc/programs';
import type { Program, TxpConvention } from '@fisc/programs';
import { settingsOfProgram } from './program-settings.js';
import { openSetting, type SettingsInHand } from './sealed-settings.js';
import { withTables } from './stored-tables.js';

// prettier-ignore
export const everyAgencyHas = ['accounts-csv', 'returns-csv', 'remittances-csv', 'ach-returns', 'bai2', 'camt'];

/** A program as one agency has it on one day. */
export interface AgencyProgram {
  readonly program: Program;
  /**
   * For `Program.settings`. Absent while the agency has set nothing. It lacks the declared tables
   * until `withTables` adds them; `programSettingsOn` gives all of them, parsed.
   */
  readonly settings?: object;
  /** A `standard` one is always on. An `own` one is a convention that the agency defined. */
  readonly origin: 'standard' | 'built-in' | 'own';
  readonly isOn: boolean;
}

function conventionsOn(held: SettingsInHand, on: IsoDate): Program[] {
  return held.settings.subjects('convention').flatMap((id) => {
    const convention = openSetting(held, 'convention', id, on) as TxpConvention | undefined;
    return convention ? [programFromConvention(convention)] : [];
  });
}

/** Every program that the agency has or could turn on, in the order of recognition. */
export function knownPrograms(held: SettingsInHand, on: IsoDate): AgencyProgram[] {
  const own = conventionsOn(held, on);
  // A program that a later release builds in must not take the place of the agency's own.
  const builtIn = programs.filter(({ id }) => !own.some((each) => each.id === id));
  const afterTxp = builtIn.findLastIndex(({ txp }) => txp) + 1;
  return builtIn.toSpliced(afterTxp, 0, ...own).map((program) => {
    const { id } = program;
    const settings = settingsOfProgram(held, program, on);
    if (everyAgencyHas.includes(id)) return { program, settings, origin: 'standard', isOn: true };
    const isOwn = own.includes(program);
    const switched = held.settings.find('programSwitch', id, on);
    const isOn = switched?.isOn ?? (isOwn || held.agency.programs.includes(id));
    return { program, settings, origin: isOwn ? 'own' : 'built-in', isOn };
  });
}

/** The programs that the agency takes on a day, each with its settings. `Books` will do for `held`. */
export function programsOf(held: SettingsInHand, on: IsoDate): AgencyProgram[] {
  return knownPrograms(held, on).filter(({ isOn }) => isOn);
}

export function programOf(held: SettingsInHand, id: string, on: IsoDate): AgencyProgram {
  const taken = programsOf(held, on);
  const found = taken.find(({ program }) => program.id === id);
  if (found) return found;
  const ids = taken.map(({ program }) => program.id).join(', ');
  const message = `${held.agency.code} does not take that program. It takes ${ids}, as of ${showDate(on)}.`;
  throw new Refusal('NOT_FOUND', message, 'program');
}

/** Finds a program whether it is on or off. */
export function knownProgram(
  held: SettingsInHand,
  id: string | null,
  on: IsoDate,
): AgencyProgram | undefined {
  return knownPrograms(held, on).find(({ program }) => program.id === id);
}

/** The program that a change names, on or off. */
export function programToSet(held: SettingsInHand, id: string, on: IsoDate): AgencyProgram {
  const found = knownProgram(held, id, on);
  if (found) return found;
  const [start] = held.settings.changeDates('convention', id);
  throw start
    ? new Refusal('INVALID_INPUT', `The program starts on ${showDate(start)}.`, 'effectiveFrom')
    : new Refusal('NOT_FOUND', 'There is no such program.', 'program');
}

/** For use outside an action, which has its settings in its `Books`. */
export async function loadSettings(
  { agency, vault, db: own }: Ledger,
  db: AgencyDb = own,
): Promise<SettingsInHand> {
  return { agency, vault, settings: await Settings.load(db) };
}

export async function loadPrograms(
  ledger: Ledger,
  on: IsoDate = todayOf(ledger),
): Promise<AgencyProgram[]> {
  return programsOf(await loadSettings(ledger), on);
}

/** The program as it was when it read a file, so that no later edit can move or unmask a field. */
export async function programThatRead(
  { agency, vault, db }: Ledger,
  file: Pick<Transmission, 'program' | 'receivedAt' | 'processedAt'>,
): Promise<AgencyProgram | undefined> {
  const settings = await Settings.load(db, file.processedAt);
  const receivedDate = dateAt(file.receivedAt, agency.timeZone);
  const held = { agency, vault, db, settings };
  const reader = knownProgram(held, file.program, receivedDate);
  return reader && withTables(held, reader, receivedDate);
}

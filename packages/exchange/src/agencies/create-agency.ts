import type { Agency, Database } from '@fisc/db';
import { addAgency, Refusal, type Founding } from '@fisc/ledger';
import { findProgram } from '@fisc/programs';
import { defaultDebitRules } from '../debits/timetable.js';

export interface AgencyDetails {
  readonly code: string;
  readonly programs: readonly string[];
  readonly name?: string;
  readonly timeZone?: string;
}

export const defaultTimeZone = 'America/Chicago';

/** Adds an agency with its programs' tax types. */
export function createAgency(
  database: Database,
  { code, name = code, timeZone = defaultTimeZone, ...details }: AgencyDetails,
  by: Founding,
): Promise<Agency> {
  const ids = [...new Set(details.programs)];
  const taxTypes = ids.flatMap((id) => {
    const program = findProgram(id);
    if (!program) throw new Refusal('NOT_FOUND', `There is no program "${id}".`, 'programs');
    return program.taxTypes;
  });
  const settings = {
    debitRules: defaultDebitRules(ids),
    // Of the guides, only the federal one gives a cut-off for wires.
    ...(ids.includes('us-eftps') && { wireCutOff: { time: '14:00', zone: timeZone } }),
  };
  return addAgency(database, { code, name, timeZone, programs: ids, taxTypes, settings }, by);
}

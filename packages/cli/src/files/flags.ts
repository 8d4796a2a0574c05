import { isIsoDate, suggest } from '@fisc/formats';
import type { IsoDate, Program, ReadContext } from '@fisc/programs';
import { loadProgram, programIds } from '@fisc/programs/on-demand';
import { UsageError } from '../usage-error.js';
import { readJson } from './read-json.js';

export function checkProgramId(id: string): string {
  if (programIds.includes(id)) return id;
  throw new UsageError(`There is no program "${id}". ${suggest(id, programIds)}`);
}

export async function programNamed(id: string): Promise<Program> {
  return (await loadProgram(checkProgramId(id))) as Program;
}

export function wholeNumber(flag: string, text: string, least: number, most: number): number {
  const value = Number(text);
  if (/^\d+$/.test(text) && value >= least && value <= most) return value;
  const range = `${least} to ${most.toLocaleString('en-US')}`;
  throw new UsageError(`${flag} takes a whole number from ${range}, not "${text}".`);
}

/** The day that `--today` names, or else the day on this machine's clock. */
function todayFrom(text: string | undefined): IsoDate {
  if (text === undefined) {
    const now = new Date();
    return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  }
  if (isIsoDate(text)) return text;
  throw new UsageError(`--today takes a date written as 2026-01-31, not "${text}".`);
}

async function readSettings(path: string, program: Program): Promise<object> {
  if (!program.settings) throw new UsageError(`${program.id} has no settings.`);
  try {
    return program.settings.parse(await readJson(path));
  } catch (error) {
    throw new UsageError(error instanceof Error ? error.message : String(error), { cause: error });
  }
}

export interface ReadingFlags {
  readonly today?: string;
  readonly settings?: string;
  readonly filer?: string;
}

export async function readingFrom(
  flags: ReadingFlags,
  program: Program | undefined,
): Promise<ReadContext> {
  return {
    today: todayFrom(flags.today),
    settings: flags.settings && program ? await readSettings(flags.settings, program) : null,
    filer: flags.filer,
  };
}

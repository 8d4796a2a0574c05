import { isIsoDate, suggest } from '@fisc/formats';
import { findProgram, programs, type IsoDate, type Program } from '@fisc/programs';
import { UsageError } from '../usage-error.js';

export function programNamed(id: string): Program {
  const program = findProgram(id);
  if (program) return program;
  const ids = programs.map((each) => each.id);
  throw new UsageError(`There is no program "${id}". ${suggest(id, ids)}`);
}

export function wholeNumber(flag: string, text: string, least: number, most: number): number {
  const value = Number(text);
  if (/^\d+$/.test(text) && value >= least && value <= most) return value;
  const range = `${least} to ${most.toLocaleString('en-US')}`;
  throw new UsageError(`${flag} takes a whole number from ${range}, not "${text}".`);
}

/** The day that `--today` names, or else the day on this machine's clock. */
export function todayFrom(text: string | undefined): IsoDate {
  if (text === undefined) {
    const now = new Date();
    return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  }
  if (isIsoDate(text)) return text;
  throw new UsageError(`--today takes a date written as 2026-01-31, not "${text}".`);
}

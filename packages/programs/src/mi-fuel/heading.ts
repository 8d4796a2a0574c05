import { monthEnd, type IsoDate } from '@fisc/formats';
import { terminalNumber } from '../fuel/index.js';
import type { FilingKey } from './filing.js';
import type { LoadRow } from './layouts.js';
import type { Breach } from './record-checks.js';

/** Null where a part cannot be read. */
export type PartialKey = { readonly [Part in keyof FilingKey]: FilingKey[Part] | null };

const parts = ['taxType', 'returnType', 'periodEnd', 'filerTin', 'license', 'postmark'] as const;

export function isWhole(key: PartialKey): key is FilingKey {
  return parts.every((part) => key[part] !== null);
}

/** @param pattern The parts that it lacks are left out. */
export function keyText(key: PartialKey, pattern: PartialKey = key): string {
  return parts.map((part) => (pattern[part] === null ? '' : key[part])).join();
}

/** Which filing a record belongs to, so far as that can be told. */
export function keyOf(row: LoadRow, isAligned: boolean): { key: PartialKey; breaches: Breach[] } {
  const { taxType, returnType, filerTin } = row.values;
  let { periodEnd, license } = row.values;
  const breaches: Breach[] = [];
  const [year = 0, month = 0] = periodEnd?.split('-').map(Number) ?? [];
  if (periodEnd && periodEnd !== monthEnd(year, month)) {
    const message =
      'The period does not end on the last day of a month. Write that day, as in 01312026.';
    breaches.push(['period-end', row.problem('periodEnd', message)]);
    periodEnd = null;
  }
  if (taxType === 'TO' && license) {
    const terminal = terminalNumber(license);
    const message =
      "A terminal's license number is its control number and two zeros. Write it as in T38MI300100.";
    if (!terminal) breaches.push(['terminal-license', row.problem('license', message)]);
    license = terminal && `${terminal}00`;
  }
  // In a record that has slipped, the first columns are in place only if they all can be read.
  const start = { taxType, returnType, periodEnd, filerTin, license };
  if (isAligned) return { key: { postmark: row.values.postmark, ...start }, breaches };
  const isInPlace = Object.values(start).every(Boolean);
  const trusted = isInPlace ? start : { ...start, filerTin: null, license: null };
  return { key: { postmark: null, ...trusted }, breaches: [] };
}

export function* checkHeading(row: LoadRow, today: IsoDate): Generator<Breach> {
  if ((row.values.periodEnd ?? '') <= today) return;
  yield ['period-open', row.problem('periodEnd', 'The period has not yet ended. Check its date.')];
}

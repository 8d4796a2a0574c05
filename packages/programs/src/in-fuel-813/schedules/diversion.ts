import type { x12 } from '@fisc/formats';
import type { Form } from '../codes/forms.js';
import type { Values } from '../values.js';

export interface Diversion {
  /** The last five of its six digits. */
  readonly number: string | null;
  /** The sign that its form asks of the gallons, if it asks one. */
  readonly sign: 'positive' | 'negative' | null;
  /** Its gallons left Indiana, though they are written as positive. */
  readonly isReversed: boolean;
}

function readNumber(values: Values, schedule: x12.Loop): string | null {
  let number: string | null = null;
  for (const ref of schedule.findAll('REF')) {
    const [start, rest] = [ref.value(1), ref.value(2)];
    // A REF 06 may be either, so any other number outranks it.
    if (/^\d\d \d{3}$/.test(`${start} ${rest}`)) {
      if (number === null || start !== '06') number = start + rest;
    } else if (!/^(SU|\d\d|)$/.test(start)) {
      const fault = "is not valid here. Write the first two of the diversion's last five digits.";
      values.refuse('reference-code', ref, 1, fault);
    }
  }
  if (number === null) {
    const message =
      'The diversion has no number. Add a REF with its last five digits: two in REF01, and three in REF02.';
    values.flag('diversion-number', schedule.first, 0, message);
  }
  return number;
}

export function readDiversion(values: Values, schedule: x12.Loop, form?: Form): Diversion {
  const [isFrom, isTo] = ['N1*SF', 'N1*ST'].map((key) => schedule.find(key)?.value(2) === 'IN');
  const number = readNumber(values, schedule);
  if (form === 'MF-360') return { number, sign: 'positive', isReversed: isFrom === true && !isTo };
  const isSigned = form === 'SF-900' && isFrom !== isTo;
  return { number, sign: isSigned ? (isTo ? 'positive' : 'negative') : null, isReversed: false };
}

export function checkSign(values: Values, { sign }: Diversion, tia: x12.Segment): void {
  const gallons = tia.hundredths(4) ?? 0n;
  if (sign === 'positive' && gallons < 0n) {
    const fault =
      'is negative, which is only for special fuel diverted out of Indiana. Remove the sign.';
    values.refuse('diversion-sign', tia, 4, fault);
  } else if (sign === 'negative' && gallons > 0n) {
    const fault = 'is special fuel diverted out of Indiana. Write it with a minus sign.';
    values.refuse('diversion-sign', tia, 4, fault);
  }
}

import { monthEnd, type IsoDate, type x12 } from '@fisc/formats';
import type { SetValues } from './values.js';

export function endOfMonth(day: IsoDate | null): IsoDate | null {
  return day && monthEnd(Number(day.slice(0, 4)), Number(day.slice(5, 7)));
}

/** As staff read dates. */
export function showDay(day: IsoDate): string {
  return `${day.slice(5, 7)}/${day.slice(8)}/${day.slice(0, 4)}`;
}

/** For a guide in which BTI13 marks an original, BTI14 an amendment, and both are optional. */
export function isAmendment<Name extends string>(
  values: SetValues<Name | 'purpose'>,
  bti: x12.Segment,
): boolean {
  if (bti.value(14) === '') return false;
  if (bti.value(13) !== '') {
    const message =
      'The filing has both BTI13 and BTI14. Give BTI13 alone for a first return, or BTI14 alone for an amendment.';
    values.flag('purpose', bti, 14, message);
  }
  return true;
}

import type { IsoDate, x12 } from '@fisc/formats';
import { endOfMonth, isAmendment, showDay } from '../tax-813/index.js';
import type { Values } from './values.js';

export interface Heading {
  /** The license type, as written. */
  readonly code: string | null;
  readonly license: string | null;
  readonly tin: string | null;
  readonly periodEnd: IsoDate | null;
  readonly isAmendment: boolean;
}

function readPeriod(values: Values, dtm: x12.Segment, today: IsoDate): IsoDate | null {
  const day = dtm.date(2);
  const end = endOfMonth(day);
  if (!end) return null;
  if (end.slice(0, 7) > today.slice(0, 7))
    values.refuse('period', dtm, 2, 'is in a month that has not begun. Check the year and month.');
  else if (day !== end)
    values.refuse(
      'period-day',
      dtm,
      2,
      `is not a month's last day, and is read as ${showDay(end)}.`,
    );
  return end;
}

function readFiler(values: Values, bti: x12.Segment): Pick<Heading, 'license' | 'tin'> {
  const [id, license] = [bti.value(8), bti.value(10)];
  // A filer with no FEIN gives the number that the state assigned.
  if (/^\d{11,}$/.test(id)) return { license: license || id, tin: null };
  if (id === '' && license === '') {
    const message =
      'The filing names no taxpayer. Write the FEIN in BTI08 and the license number in BTI10.';
    values.flag('taxpayer', bti, 8, message);
  }
  const tin = id.length < 9 ? null : values.tin(bti, 8);
  // An account that is named by its TIN alone is found by it, and the TIN is not reported.
  return { license: license && license !== id ? license : null, tin };
}

export function readHeading(values: Values, root: x12.Loop, today: IsoDate): Heading {
  const [bti, dtm] = [root.find('BTI'), root.find('DTM*194')];
  const filer = bti && readFiler(values, bti);
  return {
    code: bti?.value(2) || null,
    license: filer?.license ?? null,
    tin: filer?.tin ?? null,
    isAmendment: bti !== undefined && isAmendment(values, bti),
    periodEnd: dtm ? readPeriod(values, dtm, today) : null,
  };
}

import { x12, type IsoDate } from '@fisc/formats';
import type { DeclaredReturn, ReturnFact } from '../items.js';
import { endOfMonth } from '../tax-813/index.js';
import type { Values } from './values.js';

/** What a set says of all its reports. */
export interface Heading {
  /** The ten-digit Indiana taxpayer ID. */
  readonly license: string | null;
  readonly tin: string | null;
  readonly periodEnd: IsoDate | null;
  readonly filing: DeclaredReturn['filing'];
  readonly facts: readonly ReturnFact[];
}

/** By BTI13. Every amendment, which has BTI14 instead, adds. */
const filings: Readonly<Record<string, Heading['filing']>> = {
  '00': 'original',
  '05': 'replaces',
  '15': 'latest',
};

function readPeriod(values: Values, dtm: x12.Segment): IsoDate | null {
  if (dtm.value(1) === '194') {
    if (dtm.value(2) === '')
      values.flag('period', dtm, 2, "With 194, DTM02 is required. Write the month's last day.");
    return endOfMonth(dtm.date(2));
  }
  const [first, last] = dtm.value(6).split('-').map(x12.readDate).map(endOfMonth);
  if (last && first === last) return last;
  const fault = 'is not one month. Write its first and last days, as in 20261101-20261130.';
  return values.refuse('period', dtm, 6, fault);
}

function readFiler(values: Values, bti: x12.Segment): Pick<Heading, 'license' | 'tin'> {
  const written = bti.value(10);
  // What is no taxpayer ID may be a TIN, so it is not passed on to be reported.
  const license = /^\d{10}$/.test(written) ? written : null;
  if (written && !license)
    values.flag('id-length', bti, 10, 'BTI10 is no taxpayer ID. Write its ten digits alone.');
  if (!written && bti.value(8) === '') {
    const message = 'The filing names no taxpayer. Write the FEIN in BTI08 and the ID in BTI10.';
    values.flag('taxpayer', bti, 10, message);
  }
  return { license, tin: values.tin(bti, 8) };
}

function readPurpose(values: Values, bti: x12.Segment): Pick<Heading, 'filing' | 'facts'> {
  const [purpose, amendment] = [bti.value(13), bti.value(14)];
  if ((purpose === '') === (amendment === '')) {
    const message = `The filing has ${purpose ? 'both BTI13 and' : 'neither BTI13 nor'} BTI14. Give BTI13 alone for a first return, or BTI14 alone for an amendment.`;
    values.flag('purpose', bti, purpose ? 14 : 13, message);
  }
  const meaning = bti.meaning(purpose ? 13 : 14);
  return {
    filing: filings[purpose] ?? (amendment ? 'adds' : 'original'),
    facts: meaning && purpose !== '00' ? [{ label: 'Sent as', value: meaning }] : [],
  };
}

export function readHeading(values: Values, root: x12.Loop, today: IsoDate): Heading {
  const [bti, dtm] = [root.find('BTI'), root.find('DTM')];
  const periodEnd = dtm ? readPeriod(values, dtm) : null;
  if (!bti) return { license: null, tin: null, periodEnd, filing: 'original', facts: [] };
  if ((bti.date(5) ?? today) > today)
    values.refuse('postmark', bti, 5, 'is still to come. Write the day that the file is sent.');
  return { ...readFiler(values, bti), periodEnd, ...readPurpose(values, bti) };
}

import type { x12 } from '@fisc/formats';
import {
  responseLetters,
  type CancellationAnswer,
  type CancellationHeading,
  type CancellationQuery,
} from './cancellation.js';

type Segments = Generator<x12.SegmentValues>;

const blanks = (count: number): null[] => Array<null>(count).fill(null);

/** D/TSENT for what Qwest sends, as `CCYYMMDDHHMM`. */
export function mountainTime(moment: Date): string {
  const written = moment.toLocaleString('sv-SE', { timeZone: 'America/Denver' });
  return written.replace(/\D/g, '').slice(0, 12);
}

/** What a failed query lacks, its answer leaves out too. */
function* headingSegments(heading: CancellationHeading, sent: string): Segments {
  const { pon, activity, type, ccna, companyCode } = heading;
  if (pon) yield ['REF', 'PO', pon];
  yield ['DTM', '097', sent.slice(0, 8), sent.slice(8)];
  const pairs = [...(activity ? ['IR', activity] : []), ...(type ? ['IQ', type] : [])];
  if (pairs.length > 0) yield ['SI', 'TI', ...pairs];
  if (ccna) yield ['N1', '78', ccna];
  if (companyCode) yield ['N1', 'BY', null, '25', companyCode.padEnd(2)];
}

function lineItem(kind: string): x12.SegmentValues {
  return ['POC', 1, 'RZ', ...blanks(5), 'ZZ', kind];
}

function* numberList(kind: string, qualifier: string, numbers: readonly string[]): Segments {
  yield ['SLN', kind, 1, 'A', 1, 'EA'];
  for (const number of numbers) yield ['SI', 'TI', qualifier, number];
}

function* querySegments(query: CancellationQuery & { sent: string }): Segments {
  const { transactionNumber, sent, type, inquiryResponseNumber, telephoneNumbers } = query;
  yield ['BCH', '28', 'IN', transactionNumber, ...blanks(2), sent.slice(0, 8)];
  yield* headingSegments(query, sent);
  if (type === 'D') {
    yield lineItem('APPOINTMENT');
    yield ['REF', 'IX', inquiryResponseNumber, 'INQRES NBR'];
  } else {
    yield lineItem('TN');
    yield ['SI', 'TI', 'RQ', telephoneNumbers.length];
    yield* numberList('TN', 'RV', telephoneNumbers);
  }
  yield ['CTT', 1];
}

export function querySet(query: CancellationQuery & { sent: string }): x12.SetToWrite {
  return { id: '860', segments: [...querySegments(query)] };
}

function* responseSegments(
  heading: CancellationHeading,
  answer: CancellationAnswer,
  sent: string,
): Segments {
  const { response, notCanceled, errors } = answer;
  yield ['BCA', '11', 'AT', heading.transactionNumber, ...blanks(2), sent.slice(0, 8)];
  yield* headingSegments(heading, sent);
  yield lineItem(response);
  const status = response === 'BAD' ? 'IR' : 'IA';
  yield ['ACK', status, ...blanks(25), 'TI', 'CANCEL', responseLetters[response]];
  if (response === 'MIXED') yield ['QTY', 'QO', notCanceled.length, 'EA'];
  if (response !== 'GOOD') yield ['QTY', '03', errors.length, 'EA'];
  for (const { code, message } of errors) {
    yield ['N9', '1Q', code, 'ERR'];
    yield ['MTX', null, message];
  }
  if (response === 'MIXED') yield* numberList('MIXED', 'TN', notCanceled);
  yield ['CTT', 1];
}

/** @param sent As `mountainTime` gives it. */
export function responseSet(
  heading: CancellationHeading,
  answer: CancellationAnswer,
  sent: string,
): x12.SetToWrite {
  return { id: '865', segments: [...responseSegments(heading, answer, sent)] };
}

import type { SampleOptions } from '../../program.js';
import { Random } from '../../samples/random.js';
import { sampleInterchange } from '../../x12/sample.js';
import { delimiters, gateway, version } from '../envelope.js';
import {
  cancelSelection,
  type CancellationAnswer,
  type CancellationQuery,
} from './cancellation.js';
import { writeErrorCode } from './error-code.js';
import { querySet, responseSet } from './writer.js';

const coProvider = ['ZZ', 'CEDARTEL'] as const;
const qwest = ['ZZ', gateway.id] as const;

function madeUpQuery(seed: number): CancellationQuery & { sent: string } {
  const random = new Random(seed);
  const isAppointment = seed % 4 === 0;
  const first = 100 + random.below(90);
  const length = isAppointment ? 0 : 2 + random.below(3);
  return {
    ccna: 'CDT',
    transactionNumber: `CT${String(seed).padStart(10, '0')}`,
    type: isAppointment ? 'D' : 'B',
    activity: cancelSelection,
    pon: `PON${100_000 + random.below(900_000)}`,
    companyCode: '7421',
    sent: '202610150900',
    inquiryResponseNumber: isAppointment ? `A${1_000_000 + random.below(9_000_000)}` : null,
    telephoneNumbers: Array.from({ length }, (_, index) => `303-555-0${first + index}`),
  };
}

function madeUpAnswer({ telephoneNumbers }: CancellationQuery, seed: number): CancellationAnswer {
  if (seed % 2 === 0) return { response: 'GOOD', notCanceled: [], errors: [] };
  const code = writeErrorCode({ form: 'CTQ', field: 'TNRES', code: '101' });
  const errors = [{ code, message: 'The number is not reserved for this carrier.' }];
  if (seed % 4 === 3) return { response: 'BAD', notCanceled: [], errors };
  return { response: 'MIXED', notCanceled: telephoneNumbers.slice(-1), errors };
}

export function sampleQuery({ seed }: SampleOptions): Iterable<string> {
  const route = { sender: coProvider, receiver: qwest, groupReceiver: gateway.application };
  const envelope = { delimiters, version, functionalId: 'PC', ...route };
  return sampleInterchange(envelope, seed, [querySet(madeUpQuery(seed))]);
}

/** It answers the query of the same seed. */
export function sampleResponse({ seed }: SampleOptions): Iterable<string> {
  const route = { sender: qwest, receiver: coProvider, groupSender: gateway.application };
  const envelope = { delimiters, version, functionalId: 'CA', ...route };
  const query = madeUpQuery(seed);
  const set = responseSet(query, madeUpAnswer(query, seed), '202610150901');
  return sampleInterchange(envelope, seed, [set]);
}

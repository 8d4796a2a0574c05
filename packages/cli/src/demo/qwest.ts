import { answerCancellation, sendListingReport } from '@fisc/exchange';
import type { DemoHands } from './hands.js';
import { programNamed } from './samples.js';

/** Each is a program, the seed of its sample, its file's name, and how many banking days ago it came. */
const files = [
  ['qwest-860', 102, 'cedartel-cancel-102.edi', 4],
  ['qwest-860', 104, 'cedartel-cancel-104.edi', 1],
  ['qwest-860', 105, 'cedartel-cancel-105.edi', 1],
  ['qwest-855', 103, 'listing-errors.edi', 3],
  ['qwest-preorder', 102, 'pre-order-queries.jsonl', 2],
] as const;

/** Requests to cancel, one of them answered, and listing reports in and out. */
export async function addQwest({ ago, act, send, ledgerOn }: DemoHands): Promise<void> {
  for (const [program, seed, name, daysAgo] of files) {
    const reader = programNamed(program);
    const text = [...reader.sample({ count: Math.min(6, reader.sampleLimit), seed })].join('');
    await send({ name, program, text, receivedOn: ago(daysAgo) });
  }
  const { db } = ledgerOn(ago(3));
  const first = await db.cancellation.findFirstOrThrow({ orderBy: { id: 'asc' } });
  const answer = { cancellationId: first.id, response: 'GOOD' } as const;
  await act(ago(3), answerCancellation, answer, 'The numbers are released');

  const notes = [{ code: 'L202', remarks: ['The listed name is blank.'] }];
  const route = { senderId: 'QWEST', partnerQualifier: 'ZZ', partnerId: 'CEDARTEL' };
  const listings = [{ identifier: 'A', telephoneNumber: '303-555-0101', notes }];
  const report = { ...route, form: 'REJECTED' as const, pon: 'DL502', listings };
  await act(ago(3), sendListingReport, report, 'Listing edits');
}

import { FormatError, x12 } from '@fisc/formats';
import type { Source } from '../program.js';
import { controlSeries, ReturnEnvelope, type Stamp } from './answers/envelope.js';
import { readX12 } from './read.js';
import type { InterchangeSummary } from './summary.js';

/** Whether a file opens with a 997 or a TA1, which any X12 program can read. */
export async function isX12Answer(source: Source): Promise<boolean> {
  const [, second] = (await x12.openingSegments(source)) ?? [];
  return second?.id === 'TA1' || (second?.id === 'GS' && second.value(1) === 'FA');
}

/** The envelopes of any file. None if it is not X12. */
export async function interchangesIn(source: Source): Promise<readonly InterchangeSummary[]> {
  if (!(await x12.openingSegments(source))) return [];
  // No rule of the envelopes depends on the day.
  const reading = readX12(source, { today: '2000-01-01', isAcknowledged: true });
  for (;;) {
    const next = await reading.next();
    if (next.done) return next.value.interchanges ?? [];
  }
}

export interface ReplyToWrite {
  /** Any line of the set that is answered. */
  readonly line: number;
  readonly isTest: boolean;
  readonly functionalId: string;
  readonly set: x12.SetToWrite;
}

async function headersAt(source: Source, line: number): Promise<Map<string, x12.Segment>> {
  const headers = new Map<string, x12.Segment>();
  for await (const batch of x12.readSegments(source)) {
    for (const segment of batch) {
      if (segment.id === 'ISA' || segment.id === 'GS') headers.set(segment.id, segment);
      if (segment.line === line) return headers;
    }
  }
  return new Map();
}

/** An interchange back to the sender of a set that came in earlier, in an envelope that mirrors its own. */
export async function writeReply(
  source: Source,
  { line, isTest, functionalId, set }: ReplyToWrite,
  stamp: Stamp,
): Promise<string> {
  const headers = await headersAt(source, line);
  const [isa, gs] = [headers.get('ISA'), headers.get('GS')];
  if (!isa || !gs) throw new FormatError(`Segment ${line} of the file is in no group.`);
  const envelope = new ReturnEnvelope(isa, isTest || isa.value(15) !== 'P', stamp);
  return envelope.write({ groups: [await envelope.group(gs, functionalId, [set])] });
}

/** All of an interchange with one group but its date, time and control numbers. */
export interface InterchangeToSend extends Omit<
  x12.InterchangeToWrite,
  'date' | 'time' | 'controlNumber' | 'groups' | 'answers'
> {
  readonly group: Omit<x12.GroupToWrite, 'controlNumber'>;
}

export async function writeNumbered(
  { group, ...envelope }: InterchangeToSend,
  { receivedDate: date, receivedTime: time, nextNumber }: Stamp,
): Promise<Iterable<string>> {
  const next = (level: 'interchange' | 'group'): Promise<number> =>
    nextNumber(controlSeries(level, envelope.receiver.join(':'), envelope.isTest ?? false));
  const groups = [{ ...group, controlNumber: await next('group') }];
  const controlNumber = await next('interchange');
  return x12.writeInterchange({ ...envelope, date, time, controlNumber, groups });
}

/** What a code of the TA1 (`I18`) or the AK9 (`716`) means. */
export function x12Meaning(element: 'I18' | '716', code: string | number): string {
  return x12.standardCodes()[element]?.[code] ?? `Code ${code}`;
}

export function x12SetName(id: string): string | null {
  const names = x12.standardCodes()[143] ?? {};
  return Object.hasOwn(names, id) ? (names[id] ?? null) : null;
}

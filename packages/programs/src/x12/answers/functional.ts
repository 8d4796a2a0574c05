import type { x12 } from '@fisc/formats';
import type { ReturnEnvelope } from './envelope.js';

export interface GroupAnswer {
  /** AK905 and on. */
  readonly codes: readonly number[];
  /** Nothing of the group is taken, whatever its sets are like. */
  readonly isRefused: boolean;
  readonly details: boolean;
}

const notesPerSegment = 99;

/** An AK3 for each segment at fault, and under it an AK4 for each element. */
function* notesOn(set: x12.TransactionSet, envelope: ReturnEnvelope): Generator<x12.SegmentValues> {
  let last: x12.Fault | undefined;
  let notes = 0;
  for (const fault of set.faults.toSorted((a, b) => a.line - b.line)) {
    const { segmentId, line, segmentCode, element } = fault;
    if (!element || !last?.element || last.line !== line) {
      const id = envelope.echo(segmentId, 3).padEnd(2, 'X');
      yield ['AK3', id, line - set.line + 1, null, segmentCode];
      notes = 0;
    }
    last = fault;
    if (!element || ++notes > notesPerSegment) continue;
    const { position, component, definition, code, copy } = element;
    const reference = /^\d+$/.exec(definition?.reference ?? '')?.[0];
    yield ['AK4', [Math.min(position, 99), component], reference, code, envelope.echo(copy, 99)];
  }
}

function inOrder(codes: readonly number[]): number[] {
  return codes.toSorted((a, b) => a - b).slice(0, 5);
}

/** What lies between the ST and SE of the 997 that answers a group. */
export function* functionalAcknowledgment(
  group: x12.Group,
  { codes, isRefused, details }: GroupAnswer,
  envelope: ReturnEnvelope,
): Generator<x12.SegmentValues> {
  const { header, sets, setCount, statedCount } = group;
  const number = /^\d{1,9}$/.exec(header.value(6))?.[0] ?? 0;
  yield ['AK1', envelope.echo(header.value(1), 2).padEnd(2, 'Z'), number];
  for (const set of sets) {
    // A sound set in a refused group has no verdict of its own: the AK9 speaks for it.
    if (isRefused && set.codes.length === 0) continue;
    const id = envelope.echo(set.id, 3).padStart(3, '0');
    yield ['AK2', id, envelope.echo(set.controlNumber, 9).padStart(4, '0')];
    if (details) yield* notesOn(set, envelope);
    yield ['AK5', set.codes.length > 0 ? 'R' : 'A', ...inOrder(set.codes)];
  }
  const accepted = isRefused ? 0 : sets.filter((set) => set.codes.length === 0).length;
  const partly = accepted > 0 && details ? 'P' : accepted > 0 ? 'A' : 'R';
  const verdict = !isRefused && accepted === setCount ? 'A' : partly;
  const stated = Math.min(statedCount ?? setCount, 999_999);
  yield ['AK9', verdict, stated, setCount, accepted, ...inOrder(codes)];
}

/** The TA1 that answers an interchange. */
export function interchangeAcknowledgment(
  isa: x12.Segment,
  verdict: 'A' | 'E' | 'R',
  note: string,
): x12.SegmentValues {
  const digits = (position: number, width: number): string =>
    isa.value(position).replace(/\D/g, '').slice(0, width).padStart(width, '0');
  return ['TA1', digits(13, 9), digits(9, 6), digits(10, 4), verdict, note];
}

import { FormatError } from '../../findings/finding.js';
import { toYymmdd, type IsoDate } from '../../values/dates.js';
import type { Delimiters } from '../syntax/delimiters.js';

type Simple = string | number | bigint | null | undefined;

/** A list is a composite. */
export type ElementValue = Simple | readonly Simple[];

/** The id, and then the elements. */
export type SegmentValues = readonly [id: string, ...elements: ElementValue[]];

export interface SetToWrite {
  readonly id: string;
  /** Absent: its place in the group, from `0001`. */
  readonly controlNumber?: string;
  /** ST03. */
  readonly convention?: string;
  /** What lies between ST and SE. */
  readonly segments: Iterable<SegmentValues>;
}

export interface GroupToWrite {
  readonly functionalId: string;
  readonly sender: string;
  readonly receiver: string;
  readonly controlNumber: number;
  /** Such as `004030`. */
  readonly version: string;
  readonly sets: Iterable<SetToWrite>;
}

export type Qualified = readonly [qualifier: string, value: string];

export interface InterchangeToWrite {
  readonly delimiters: Delimiters;
  readonly authorization?: Qualified;
  readonly security?: Qualified;
  readonly sender: Qualified;
  readonly receiver: Qualified;
  readonly date: IsoDate;
  /** `HH:MM`. */
  readonly time: string;
  /** Such as `00403`. */
  readonly version: string;
  readonly controlNumber: number;
  readonly wantsTa1?: boolean;
  readonly isTest?: boolean;
  /** TA1 segments. */
  readonly answers?: readonly SegmentValues[];
  readonly groups: Iterable<GroupToWrite>;
}

export const headerWidths = [2, 10, 2, 10, 2, 15, 2, 15, 6, 4, 1, 5, 9, 1, 1, 1];

export function writeDate(date: IsoDate): string {
  return date.replaceAll('-', '');
}

/** X12 has no escape, so no value can hold a delimiter or a control character. */
export function reservedBy({ element, component, repetition, terminator }: Delimiters): RegExp {
  const escaped = [...(element + component + (repetition ?? '') + terminator)].map(
    (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`,
  );
  return new RegExp(`[\\p{Cc}${escaped.join('')}]`, 'u');
}

function joined(values: string[], separator: string): string {
  while (values.at(-1) === '') values.pop();
  return values.join(separator);
}

/** Writes segments with their terminators. It throws a `FormatError` for a value that cannot be. */
export function segmentWriter(delimiters: Delimiters): (values: SegmentValues) => string {
  const reserved = reservedBy(delimiters);
  return (values) => {
    const texts = values.map((value, position) => {
      const simple = (each: Simple): string => {
        const text = String(each ?? '');
        if (!reserved.test(text)) return text;
        const place = `${values[0]}${String(position).padStart(2, '0')}`;
        throw new FormatError(`${place} holds a delimiter or a control character. Remove it.`);
      };
      const isComposite = typeof value === 'object' && value !== null;
      return isComposite ? joined(value.map(simple), delimiters.component) : simple(value);
    });
    return joined(texts, delimiters.element) + delimiters.terminator + delimiters.lineEnd;
  };
}

function headerOf(interchange: InterchangeToWrite, controlNumber: string): string {
  const { delimiters, authorization = ['00', ''], security = ['00', ''] } = interchange;
  const values = [
    ...[authorization, security, interchange.sender, interchange.receiver].flat(),
    ...[toYymmdd(interchange.date), interchange.time.replace(':', '')],
    ...[delimiters.repetition ?? 'U', interchange.version, controlNumber],
    ...[interchange.wantsTa1 ? '1' : '0', interchange.isTest ? 'T' : 'P', delimiters.component],
  ];
  const padded = values.map((value, index) => {
    const width = headerWidths[index] ?? 0;
    if (value.length <= width && !value.includes(delimiters.element)) return value.padEnd(width);
    const place = `ISA${String(index + 1).padStart(2, '0')}`;
    throw new FormatError(`${place} holds up to ${width} characters, and no separator.`);
  });
  return ['ISA', ...padded].join(delimiters.element) + delimiters.terminator + delimiters.lineEnd;
}

/** An interchange, a segment at a time, with its trailers worked out. */
export function* writeInterchange(interchange: InterchangeToWrite): Generator<string> {
  const write = segmentWriter(interchange.delimiters);
  const controlNumber = String(interchange.controlNumber).padStart(9, '0');
  const time = interchange.time.replace(':', '');
  yield headerOf(interchange, controlNumber);
  for (const answer of interchange.answers ?? []) yield write(answer);
  let groups = 0;
  for (const group of interchange.groups) {
    const { functionalId, sender, receiver, version } = group;
    // Dates gained their century in version 4010.
    const date = version < '004' ? toYymmdd(interchange.date) : writeDate(interchange.date);
    yield write([
      'GS',
      functionalId,
      sender,
      receiver,
      date,
      time,
      group.controlNumber,
      'X',
      version,
    ]);
    let sets = 0;
    for (const set of group.sets) {
      sets += 1;
      const number = set.controlNumber ?? String(sets).padStart(4, '0');
      yield write(['ST', set.id, number, set.convention]);
      let segments = 2;
      for (const segment of set.segments) {
        segments += 1;
        yield write(segment);
      }
      yield write(['SE', segments, number]);
    }
    groups += 1;
    yield write(['GE', sets, group.controlNumber]);
  }
  yield write(['IEA', groups, controlNumber]);
}

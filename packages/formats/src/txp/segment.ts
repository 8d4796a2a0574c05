import type { Problem } from '../findings/finding.js';
import type { RecordLine } from '../fixed/record-lines.js';
import type { Label, Privacy } from '../inspect/source-line.js';
import { paymentAddenda } from '../nacha/records/payment-addenda.js';

export interface TxpElement {
  /** From 1, after the segment's identifier. */
  readonly position: number;
  readonly name: string;
  readonly privacy: Privacy;
}

/** The national segment: `TXP*id*type*YYMMDD*t*amount*t*amount*t*amount*check\`. */
// prettier-ignore
const nationalElements: readonly TxpElement[] = [
  { position: 1,  name: 'Taxpayer ID',        privacy: 'free-text' },
  { position: 2,  name: 'Tax type code',      privacy: 'free-text' },
  { position: 3,  name: 'Tax period end',     privacy: 'free-text' },
  { position: 4,  name: 'Amount type',        privacy: 'free-text' },
  { position: 5,  name: 'Tax amount',         privacy: 'public' },
  { position: 6,  name: 'Second amount type', privacy: 'free-text' },
  { position: 7,  name: 'Second amount',      privacy: 'public' },
  { position: 8,  name: 'Third amount type',  privacy: 'free-text' },
  { position: 9,  name: 'Third amount',       privacy: 'public' },
  { position: 10, name: 'Verification',       privacy: 'sensitive' },
];

/** Where text was taken from: the same run of columns in each of some lines. */
interface Origin {
  readonly lines: readonly { readonly number: number }[];
  readonly columns: { readonly column: number; readonly length: number };
}

const { information } = paymentAddenda.fields;
const blank = 32;

/** One TXP segment. In a CTX entry it may run on from one addenda into the next. */
export class TxpSegment {
  /** Where each separator is in the joined text, and last where the segment ends. */
  private readonly marks: number[] = [];

  constructor(
    private readonly origin: Origin,
    private readonly text: string,
    firstSeparator: number,
    end: number,
  ) {
    const separator = text.charCodeAt(firstSeparator);
    for (let index = firstSeparator; index < end; index++) {
      if (text.charCodeAt(index) === separator) this.marks.push(index);
    }
    this.marks.push(end);
  }

  /** How many elements were written. */
  get length(): number {
    return this.marks.length - 1;
  }

  /** The element without its padding. Empty if it was left out. */
  get({ position }: TxpElement): string {
    if (position >= this.marks.length) return '';
    let start = (this.marks[position - 1] ?? 0) + 1;
    let end = this.marks[position] ?? 0;
    while (start < end && this.text.charCodeAt(start) === blank) start += 1;
    while (start < end && this.text.charCodeAt(end - 1) === blank) end -= 1;
    return this.text.slice(start, end);
  }

  /** Where an element is. One that was left out is placed at the segment's end. */
  place({ position, name }: TxpElement): Omit<Problem, 'message'> & Omit<Label, 'privacy'> {
    const end = this.marks[position] ?? this.marks.at(-1) ?? 0;
    const start = Math.min(end, (this.marks[position - 1] ?? end) + 1);
    const { lines, columns } = this.origin;
    const offset = Math.min(start, lines.length * columns.length - 1);
    const within = offset % columns.length;
    return {
      name,
      field: name,
      line: lines[Math.floor(offset / columns.length)]?.number ?? null,
      column: columns.column + within,
      length: Math.max(1, Math.min(end - start, columns.length - within)),
    };
  }

  problem(element: TxpElement, message: string): Problem {
    const { line, column, length, field } = this.place(element);
    return { line, column, length, field, message };
  }
}

interface Delimiters {
  readonly separator: string;
  readonly terminator: string;
  /** Finds the start of a TXP segment, up to its first separator. */
  readonly opening: RegExp;
}

function delimiters(separator: string, terminator: string): Delimiters {
  const escaped = (mark: string): string =>
    `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const opening = new RegExp(`(?:^|${escaped(terminator)}) *TXP${escaped(separator)}`, 'gi');
  return { separator, terminator, opening };
}

const [national, withTilde] = [delimiters('*', '\\'), delimiters('*', '~')];

/** Joined addenda may hold a whole X12 interchange, whose ISA names its own delimiters. */
function delimitersOf(text: string): Delimiters {
  const isaLength = 106;
  if (text.length > isaLength && /^ISA.{103}GS/.test(text)) {
    return delimiters(text.charAt(3), text.charAt(isaLength - 1));
  }
  return text.includes('\\') ? national : withTilde;
}

function isPaymentAddenda({ layout }: RecordLine): boolean {
  return layout === paymentAddenda;
}

function segmentsOf(text: string, origin: Origin): TxpSegment[] {
  // Nearly every addenda is one segment from its first column, and needs no search.
  const close = text.startsWith('TXP*') ? text.indexOf('\\') : -1;
  if (close !== -1 && !text.includes('*', close)) return [new TxpSegment(origin, text, 3, close)];
  const { separator, terminator, opening } = delimitersOf(text);
  const segments: TxpSegment[] = [];
  for (opening.lastIndex = 0; opening.test(text);) {
    const found = text.indexOf(terminator, opening.lastIndex);
    const end = found === -1 ? text.trimEnd().length : found;
    segments.push(new TxpSegment(origin, text, opening.lastIndex - 1, end));
    if (!text.includes(separator, end)) break;
    opening.lastIndex = end;
  }
  return segments;
}

/** The TXP segments in an entry's addenda, which are joined first. */
export function txpSegments(all: readonly RecordLine[]): readonly TxpSegment[] {
  const only = all.length === 1 ? all[0] : undefined;
  if (only && isPaymentAddenda(only))
    return segmentsOf(information.raw(only), { lines: all, columns: information });
  const lines = all.filter(isPaymentAddenda);
  let text = '';
  for (const line of lines) text += information.raw(line);
  return segmentsOf(text, { lines, columns: information });
}

/** The TXP segments in text that stands by itself, as line 1. It may be a whole addenda record. */
export function txpSegmentsIn(text: string): readonly TxpSegment[] {
  const start = /^\s*705/.exec(text)?.[0].length ?? 0;
  // A whole record ends in eleven digits of sequence numbers, which are not of the segment.
  const body = start ? text.slice(start).replace(/(?<=[\\~ ])\d{11}\s*$/, '') : text;
  const columns = { column: start + 1, length: body.length + 1 };
  return segmentsOf(body.replace(/\s/g, ' '), { lines: [{ number: 1 }], columns });
}

/** The inspector's labels for an addenda that holds a TXP segment. */
export function txpLabels(line: RecordLine, elements = nationalElements): Label[] | undefined {
  const [segment] = txpSegments([line]);
  if (!segment) return undefined;
  return elements
    .filter((element) => segment.get(element) !== '')
    .map((element) => ({ ...segment.place(element), privacy: element.privacy }));
}

export function writeTxp(elements: readonly (string | bigint)[]): string {
  return `TXP*${elements.join('*')}\\`;
}

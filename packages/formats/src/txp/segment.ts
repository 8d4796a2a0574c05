import type { Problem } from '../findings/finding.js';
import type { RecordLine } from '../fixed/record-lines.js';
import type { Label } from '../inspect/source-line.js';
import { paymentAddenda } from '../nacha/records/payment-addenda.js';

/** The national TXP segment, by position: `TXP*id*type*YYMMDD*t*amount*t*amount*t*amount*check\`. */
// prettier-ignore
export const txp = {
  taxpayerId:   { position: 1,  name: 'Taxpayer ID',        privacy: 'free-text' },
  taxTypeCode:  { position: 2,  name: 'Tax type code',      privacy: 'free-text' },
  periodEnd:    { position: 3,  name: 'Tax period end',     privacy: 'free-text' },
  firstType:    { position: 4,  name: 'Amount type',        privacy: 'free-text' },
  firstAmount:  { position: 5,  name: 'Tax amount',         privacy: 'public' },
  secondType:   { position: 6,  name: 'Second amount type', privacy: 'free-text' },
  secondAmount: { position: 7,  name: 'Second amount',      privacy: 'public' },
  thirdType:    { position: 8,  name: 'Third amount type',  privacy: 'free-text' },
  thirdAmount:  { position: 9,  name: 'Third amount',       privacy: 'public' },
  verification: { position: 10, name: 'Verification',       privacy: 'sensitive' },
} as const;

export type TxpElement = (typeof txp)[keyof typeof txp];

const { information } = paymentAddenda.fields;

/** One TXP segment. In a CTX entry it may run on from one addenda into the next. */
export class TxpSegment {
  /** The segment's name, then its elements, as they were written. */
  private readonly parts: string[] = [];

  constructor(
    private readonly addenda: readonly RecordLine[],
    private readonly offset: number,
    text: string,
    separator: string,
  ) {
    // Several times faster than `split`, on the path that every payment takes.
    let start = 0;
    for (let end; (end = text.indexOf(separator, start)) !== -1; start = end + 1) {
      this.parts.push(text.slice(start, end));
    }
    this.parts.push(text.slice(start));
  }

  /** The element without its padding. Empty if it was left out. */
  get({ position }: TxpElement): string {
    return position < this.parts.length ? (this.parts[position] ?? '').trim() : '';
  }

  /** Where an element is. One that was left out is placed at the segment's end. */
  place({ position, name }: TxpElement): Omit<Problem, 'message'> & Omit<Label, 'privacy'> {
    const before = this.parts.slice(0, position).join('*').length;
    const given = this.parts[position];
    const offset = Math.min(
      this.offset + before + (given === undefined ? 0 : 1),
      this.addenda.length * information.length - 1,
    );
    const within = offset % information.length;
    return {
      name,
      field: name,
      line: this.addenda[Math.floor(offset / information.length)]?.number ?? null,
      column: information.column + within,
      length: Math.max(1, Math.min(given?.length ?? 0, information.length - within)),
    };
  }

  problem(element: TxpElement, message: string): Problem {
    const { line, column, length, field } = this.place(element);
    return { line, column, length, field, message };
  }
}

/** Joined addenda may hold a whole X12 interchange, whose ISA names its own delimiters. */
function delimitersOf(text: string): { separator: string; terminator: string } {
  const separator = text.startsWith('ISA') ? text.charAt(3) : '*';
  const isaLength = 106;
  const declared = text.startsWith('ISA') && text.startsWith('GS', isaLength);
  if (declared) return { separator, terminator: text.charAt(isaLength - 1) };
  return { separator, terminator: text.includes('\\') ? '\\' : '~' };
}

/** The TXP segments in an entry's addenda, which are joined first. */
export function txpSegments(all: readonly RecordLine[]): TxpSegment[] {
  const addenda = all.filter(({ layout }) => layout === paymentAddenda);
  let text = '';
  for (const line of addenda) text += information.raw(line);
  text = text.trimEnd();
  const { separator, terminator } = delimitersOf(text);
  const segments: TxpSegment[] = [];
  for (let start = 0; start < text.length;) {
    while (text[start] === ' ') start += 1;
    const found = text.indexOf(terminator, start);
    const end = found === -1 ? text.length : found;
    const name = text.slice(start, start + 3);
    if (text[start + 3] === separator && (name === 'TXP' || name.toUpperCase() === 'TXP')) {
      segments.push(new TxpSegment(addenda, start, text.slice(start, end), separator));
    }
    start = end + 1;
  }
  return segments;
}

/** The inspector's labels for an addenda that holds a TXP segment. */
export function txpLabels(line: RecordLine): Label[] | undefined {
  const [segment] = txpSegments([line]);
  if (!segment) return undefined;
  return Object.values(txp)
    .filter((element) => segment.get(element) !== '')
    .map((element) => ({ ...segment.place(element), privacy: element.privacy }));
}

export function writeTxp(elements: readonly (string | bigint)[]): string {
  return `TXP*${elements.join('*')}\\`;
}

import { x12 } from '@fisc/formats';
import type { Reception } from '../../acknowledgments/reception.js';

/** The sender's own delimiters, where any translator could read them. */
function delimitersFor({ delimiters }: x12.Segment, version: string): x12.Delimiters {
  const { element, component, repetition, terminator } = delimiters;
  const used = [element, component, terminator === '\r\n' ? '\n' : terminator];
  const isSign = (sign: string): boolean => /^[^A-Za-z0-9 \x7f-\uffff]$/.test(sign);
  const isUsable = used.every(isSign) && new Set(used).size === used.length;
  const base = isUsable ? { ...delimiters, terminator: used[2] ?? '' } : x12.usualDelimiters;
  const taken = [base.element, base.component, base.terminator];
  // From 00403 on ISA11 must be a separator. Under 00402 some partners still write U.
  const wanted = version > '00402' ? [repetition, '^', '|', '!', '{'] : [repetition];
  const free = wanted.find((sign) => sign !== null && isSign(sign) && !taken.includes(sign));
  return { ...base, repetition: version < '00402' ? null : (free ?? null) };
}

/** Writes interchanges back to the sender of one, with its control numbers from the agency. */
export class ReturnEnvelope {
  private readonly version: string;
  private readonly delimiters: x12.Delimiters;
  private readonly reserved: RegExp;

  constructor(
    private readonly isa: x12.Segment,
    private readonly isTest: boolean,
    private readonly reception: Pick<Reception, 'receivedDate' | 'receivedTime' | 'nextNumber'>,
  ) {
    this.version = /^00\d{3}$/.test(isa.value(12)) ? isa.value(12) : '00401';
    this.delimiters = delimitersFor(isa, this.version);
    this.reserved = new RegExp(`${x12.reservedBy(this.delimiters).source}|[^ -~]`, 'gu');
  }

  /** A value of the sender's, made fit to be written back. */
  echo(value: string, max: number): string {
    return value.replace(this.reserved, ' ').slice(0, max).trim();
  }

  async group(
    gs: x12.Segment,
    functionalId: string,
    sets: Iterable<x12.SetToWrite>,
  ): Promise<x12.GroupToWrite> {
    return {
      functionalId,
      sender: this.echo(gs.value(3), 15).padEnd(2, '0'),
      receiver: this.echo(gs.value(2), 15).padEnd(2, '0'),
      controlNumber: await this.next('group'),
      version: /^00\d{4}/.exec(gs.value(8))?.[0] ?? `${this.version}0`,
      sets,
    };
  }

  /** Its ISA02 and ISA04 are blank: a password is never sent back. */
  async write(content: Pick<x12.InterchangeToWrite, 'groups' | 'answers'>): Promise<string> {
    const party = (position: number): x12.Qualified => [
      this.echo(this.isa.value(position), 2).padEnd(2, 'Z'),
      this.echo(this.isa.value(position + 1), 15),
    ];
    const segments = x12.writeInterchange({
      delimiters: this.delimiters,
      sender: party(7),
      receiver: party(5),
      date: this.reception.receivedDate,
      time: this.reception.receivedTime,
      version: this.version,
      controlNumber: await this.next('interchange'),
      isTest: this.isTest,
      ...content,
    });
    return [...segments].join('');
  }

  private next(level: 'interchange' | 'group'): Promise<number> {
    return this.reception.nextNumber(
      controlSeries(level, x12.partyOf(this.isa, 'sender'), this.isTest),
    );
  }
}

/** The name of the series that numbers what the agency sends to one partner. */
export function controlSeries(
  level: 'interchange' | 'group',
  partner: string,
  isTest: boolean,
): string {
  return `x12 ${level} ${isTest ? 'test' : 'production'} ${partner}`;
}

import { centsLimit, type x12 } from '@fisc/formats';
import type { RuleBook } from '../reference/rule-book.js';
import type { OpenSet } from '../x12/index.js';
import { SetValues } from './values.js';

/** The rules that each fuel guide's book has under these names, with its own codes. */
type FuelRule = 'gallons' | 'dollars' | 'id-number' | 'id-length' | 'terminal' | 'state';

export interface Places {
  /** The agency's list. While it is empty, any well-formed number is taken. */
  readonly terminals: ReadonlySet<string>;
  readonly isState: (code: string) => boolean;
  /** One in the agency's own state, for advice. */
  readonly exampleTerminal: string;
}

export const terminalPattern = /^T\d\d[A-Z\d]{2}\d{4}$/;

const decimal = /^-?(\d+\.?\d*|\.\d+)$/;

export function magnitude(amount: bigint): bigint {
  return amount < 0n ? -amount : amount;
}

/**
 * Reads the values of one fuel report, and reports those that break the guide's rules. What is
 * absent, or breaks the syntax, has had its finding from the map, and is null here.
 */
export class FuelValues<Name extends string> extends SetValues<Name | FuelRule> {
  constructor(
    set: OpenSet,
    rules: RuleBook<Name | FuelRule>,
    private readonly places: Places,
  ) {
    super(set, rules);
  }

  /** TIA04, in hundredths. */
  gallons(tia: x12.Segment | undefined): bigint | null {
    if (!tia) return null;
    const gallons = tia.hundredths(4);
    if (gallons === null && !decimal.test(tia.value(4))) return null;
    if (gallons === null || gallons % 100n !== 0n)
      this.refuse('gallons', tia, 4, 'is not whole gallons. Round it to the nearest.');
    else if (magnitude(gallons) > centsLimit)
      return this.refuse('gallons', tia, 4, 'has more than 12 digits. Check the figure.');
    return gallons;
  }

  /** TIA02, in cents. */
  dollars(tia: x12.Segment | undefined): bigint | null {
    if (!tia || !decimal.test(tia.value(2))) return null;
    const cents = tia.hundredths(2);
    if (cents !== null && magnitude(cents) <= centsLimit) return cents;
    const fault = 'is not an amount that can be filed. Write up to 12 digits, and two decimals.';
    return this.refuse('dollars', tia, 2, fault);
  }

  /** An FEIN or an SSN. */
  tin(segment: x12.Segment, position: number): string | null {
    const tin = segment.value(position);
    if (tin === '') return null;
    if (/\D|^0+$|^9+$/.test(tin)) {
      const fault = 'is no FEIN or SSN. Write the real one, in digits alone.';
      return this.refuse('id-number', segment, position, fault);
    }
    if (tin.length === 9) return tin;
    const fault = `has ${tin.length} digits. Write all nine, with any leading zeros.`;
    return this.refuse('id-length', segment, position, fault);
  }

  /** @param number Where the element holds more than the control number, that part of it. */
  terminal(
    segment: x12.Segment,
    position: number,
    number: string = segment.value(position),
  ): string | null {
    if (number === '') return null;
    const { terminals, exampleTerminal } = this.places;
    if (!terminalPattern.test(number)) {
      const fault = `is no terminal control number. Write the IRS's, as in ${exampleTerminal}.`;
      return this.refuse('terminal', segment, position, fault);
    }
    if (terminals.size === 0 || terminals.has(number)) return number;
    const fault = "is not in the agency's list of terminals. Check it against the IRS's.";
    return this.refuse('terminal', segment, position, fault);
  }

  /** The state of an N1 SF or ST, after its city if there is one. */
  place(loop: x12.Loop | undefined): string | null {
    const state = loop?.first.value(2);
    if (!loop || !state) return null;
    if (!this.places.isState(state)) {
      const fault = `is no state. Write its two letters, as in ${this.stateOf(this.places.exampleTerminal)}.`;
      return this.refuse('state', loop.first, 2, fault);
    }
    const city = loop.find('N4')?.value(1);
    return city ? `${city}, ${state}` : state;
  }

  stateOf(terminal: string | null): string | null {
    const state = terminal?.slice(3, 5) ?? '';
    return this.places.isState(state) ? state : null;
  }
}

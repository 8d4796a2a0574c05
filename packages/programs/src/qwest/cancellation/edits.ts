import { listOf, x12, type Problem } from '@fisc/formats';
import type { OpenSet } from '../../x12/contract.js';
import { hasOwnDelimiters } from '../envelope.js';
import { editRules, type EditName } from '../rules.js';
import { wrongLineCount } from '../segments.js';
import { cancellationLimits, type CancellationError } from './cancellation.js';
import { queryError } from './error-code.js';
import { worksheet, type FieldName, type WorksheetField } from './worksheet.js';

export interface Place {
  readonly segment: x12.Segment;
  readonly position: number;
}

/** Where these segments hold something at a position. */
export function placesIn(segments: readonly x12.Segment[], position: number): Place[] {
  return segments.flatMap((segment) => (segment.value(position) ? { segment, position } : []));
}

export function valueAt(place: Place | undefined): string | null {
  return place ? place.segment.value(place.position) : null;
}

/** What an answer to this sender cannot hold. Odd delimiters may be answered in the usual ones. */
export function unwritableFor(isa: x12.Segment): RegExp {
  const candidates = [isa.delimiters, ...(hasOwnDelimiters(isa) ? [] : [x12.usualDelimiters])];
  const reserved = candidates.map((each) => x12.reservedBy(each).source);
  return new RegExp(['[^ -~]', ...reserved].join('|'), 'gu');
}

/** The edits of a worksheet, on one set. Each that fails is a finding, and an error for the 865. */
export class Edits {
  readonly errors: CancellationError[] = [];
  readonly #unwritable: RegExp;

  constructor(private readonly set: OpenSet) {
    this.#unwritable = unwritableFor(set.isa);
  }

  fail(edit: EditName, field: FieldName | 'CTT', problem: Problem): void {
    this.set.add(editRules[edit], problem);
    if (this.errors.length === cancellationLimits.errors) return;
    this.errors.push(queryError(edit, field, problem.message.replace(this.#unwritable, ' ')));
  }

  failAt(edit: EditName, field: FieldName, { segment, position }: Place, fault: string): void {
    this.fail(edit, field, segment.problem(position, `${field} ${fault}`));
  }

  /** @param owner The segment that starts the loop, or the set, which lacks it. */
  missing(field: FieldName, owner: x12.Segment): void {
    const { usage, place } = worksheet[field];
    const problem = owner.problem(0, `${field} is ${usage}. Give it in ${place}.`);
    this.fail('required', field, { ...problem, field });
  }

  /** Edits a field that occurs once, and gives it if it passes. With an `owner`, it is required. */
  field(field: FieldName, [place, second]: readonly Place[], owner?: x12.Segment): string | null {
    if (!place && owner) this.missing(field, owner);
    if (second) this.failAt('repeated', field, second, 'is given twice. Remove one.');
    return place && this.#passes(field, place) ? valueAt(place) : null;
  }

  /** Edits a field that says how many of another follow it. */
  count(field: FieldName, places: readonly Place[], owner: x12.Segment, found: number): void {
    const stated = this.field(field, places, owner);
    if (stated === null || !places[0] || Number(stated) === found) return;
    const fault = `is ${Number(stated)}, but the list after it has ${found}. Make them agree.`;
    this.failAt('count', field, places[0], fault);
  }

  telephoneNumbers(field: FieldName, places: readonly Place[]): string[] {
    const numbers = new Set<string>();
    for (const place of places.slice(0, cancellationLimits.errors)) {
      const number = valueAt(place) ?? '';
      if (!/^\d{3}-\d{3}-\d{4}$/.test(number)) {
        const fault = 'is not a telephone number with its dashes. Write it as in 303-555-0100.';
        this.failAt('telephone-number', field, place, fault);
      } else if (numbers.has(number)) {
        this.failAt('number-twice', field, place, `${number} is listed twice. Remove one.`);
      }
      numbers.add(number);
    }
    return [...numbers];
  }

  lineCount(root: x12.Loop): void {
    const problem = wrongLineCount(root, 'POC', root.findLoops('POC').length);
    if (problem) this.fail('line-count', 'CTT', problem);
  }

  #passes(field: FieldName, place: Place): boolean {
    const flaw = this.flawIn(field, place.segment.raw(place.position).trim());
    if (flaw) this.failAt(flaw[0], field, place, flaw[1]);
    return !flaw;
  }

  flawIn(field: FieldName, value: string): [EditName, string] | undefined {
    const { length, values, most }: WorksheetField = worksheet[field];
    if (values && !values.includes(value))
      return ['value', `is not a valid code. Use ${listOf(values)}.`];
    if (most && !(/^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= most))
      return ['value', `is out of range. Give a whole number from 1 to ${most}.`];
    if (value.length > length)
      return ['length', `has ${value.length} characters. Shorten it to ${length} or fewer.`];
    if (value.search(this.#unwritable) >= 0)
      return ['characters', 'holds an accent, a delimiter or a special sign. Use plain ASCII.'];
    return undefined;
  }
}

import { listOf, nearMiss } from '../../findings/wording.js';
import { readDigits } from '../../values/numbers.js';
import type { ElementDefinition } from '../definitions/model.js';
import type { Delimiters } from '../syntax/delimiters.js';
import { readDate } from '../syntax/segment.js';
import type { ElementRuleName } from './fault.js';

/** The rule that a value breaks, and the rest of a sentence that starts with the value. */
export type Flaw = readonly [ElementRuleName, string];

const decimal = /^-?(\d+\.?\d*|\.\d+)$/;
const whole = /^-?\d+$/;
const time = /^([01]\d|2[0-3])[0-5]\d([0-5]\d\d{0,2})?$/;
const listLimit = 12;

export function codeAdvice(value: string, codes: readonly string[]): string {
  if (codes.length <= listLimit) return `Use ${listOf(codes)}.`;
  const near = nearMiss(value, codes);
  return near === undefined ? "Use one from the guide's list." : `Did you mean ${near}?`;
}

function lengthFlaw({ min, max }: ElementDefinition, length: number, unit: string): Flaw {
  const wanted = min === max ? `${min}` : `${min} to ${max}`;
  const name = length < min ? 'element-short' : 'element-long';
  return [name, `has ${length} ${unit}${length === 1 ? '' : 's'}. It must have ${wanted}.`];
}

function numberFlaw(element: ElementDefinition, value: string): Flaw | undefined {
  let digits = value.length;
  if (readDigits(value) === null) {
    if (element.type === 'R' && !decimal.test(value))
      return ['element-character', 'is not a number. Write digits, with a point if it needs one.'];
    if (element.type !== 'R' && !whole.test(value))
      return ['element-character', 'is not a whole number. Write digits only.'];
    digits = value.replace(/\D/g, '').length;
  }
  const fits = digits >= element.min && digits <= element.max;
  return fits ? undefined : lengthFlaw(element, digits, 'digit');
}

function characterFlaw(value: string, { component, repetition }: Delimiters): Flaw | undefined {
  const [first, second] = [component.charCodeAt(0), repetition?.charCodeAt(0)];
  for (let index = 0; index < value.length; index++) {
    const code = value.charCodeAt(index);
    if (code === first || code === second)
      return ['element-character', 'holds a separator. Remove it, or name another in the ISA.'];
    if (code < 32 || code === 127)
      return ['element-character', 'holds a control character. Remove it.'];
  }
  return undefined;
}

/**
 * @param value Without trailing blanks, and not empty.
 * @param written Its length with them, since blanks may make up the least length.
 */
export function flawIn(
  element: ElementDefinition,
  value: string,
  written: number,
  delimiters: Delimiters,
): Flaw | undefined {
  const { type, min, max, codes } = element;
  if (element.isClosed && codes) {
    if (codes.has(value)) return undefined;
    if (element.reference === 'I04') return ['element-code', 'is not the agreed password.'];
    return ['element-code', `is not a valid code. ${codeAdvice(value, [...codes.keys()])}`];
  }
  switch (type) {
    case 'B':
      return undefined;
    case 'DT':
      if (value.length >= min && value.length <= max && readDate(value)) return undefined;
      return ['element-date', `is not a date. Write a real one as ${max < 8 ? '' : 'CC'}YYMMDD.`];
    case 'TM':
      if (value.length >= min && value.length <= max && time.test(value)) return undefined;
      return ['element-time', `is not a time. Write it as HHMM${min > 4 ? 'SS' : ''}.`];
    case 'R':
    case 'N0':
    case 'N2':
      return numberFlaw(element, value);
    default:
      if (written < min || value.length > max)
        return lengthFlaw(element, value.length, 'character');
      return characterFlaw(value, delimiters);
  }
}

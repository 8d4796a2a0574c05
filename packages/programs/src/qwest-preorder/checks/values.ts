import { listOf, nearMiss, quote } from '@fisc/formats';
import { rules } from '../rules.js';
import { labelOf, type Field, type FieldType } from '../worksheet/form.js';
import type { Values } from '../worksheet/values.js';
import type { Fault } from './faults.js';

/** A bar parts Qwest's EDI elements, so no field can carry one. */
// prettier-ignore
const types: Readonly<Record<FieldType, readonly [outside: RegExp, words: string]>> = {
  'a':   [/[^A-Za-z ]/u, 'only letters'],
  'n':   [/\D/u,         'only digits'],
  'a/n': [/[^ -{}~]/u,   'only printable ASCII other than |'],
};

const longestChoices = 200;

function codeAdvice(value: string, words: string, codes: NonNullable<Values['codes']>): string {
  const meant = [...codes].find(([, meaning]) => meaning.toLowerCase() === value.toLowerCase());
  const near = meant?.[0] ?? nearMiss(value, codes.keys());
  if (near) return `Did you mean ${near}?`;
  return `Use ${words.length > longestChoices ? listOf([...codes.keys()]) : words}.`;
}

/** The first thing that is wrong with a value that is given, judged alone. */
export function valueFault(field: Field, value: string): Fault | undefined {
  const { usage, length, values } = field;
  const label = labelOf(field);
  if (usage === 'N') {
    const message = `Qwest does not use ${label}, and refuses a form that gives it. Remove it.`;
    return { rule: rules['not-used'], message };
  }
  if (values?.accepts(value) === false) {
    const message = values.codes
      ? `${label} cannot be ${quote(value)}. ${codeAdvice(value, values.words, values.codes)}`
      : `${label} must be ${values.words}.`;
    return { rule: rules.value, message };
  }
  if (value.length > length) {
    const message = `${label} has ${value.length} characters. Shorten it to ${length}.`;
    return { rule: rules.length, message };
  }
  // The guide's values outrank its types: it gives one date the type of letters.
  const [outside, words] = types[values ? 'a/n' : field.type];
  const stray = outside.exec(value)?.[0];
  if (stray === undefined) return undefined;
  return {
    rule: rules.type,
    message: `${label} takes ${words}. Replace or remove the ${quote(stray)}.`,
  };
}

import { addDays, listOf } from '@fisc/formats';
import { labelOf, type Condition, type Facts, type Field, type Section } from './form.js';
import { dateOf } from './named-values.js';
import { parseValues } from './values.js';

/** Where a condition is written. */
export interface Setting {
  readonly section: Section;
  /** The field that a name or a ref means there. */
  find(name: string): Field;
}

interface Comparison {
  readonly others?: readonly Field[];
  /** What it says of its field, and the opposite. */
  readonly words: readonly [string, string];
  holds(value: string, facts: Facts): boolean;
}

type Build = (parts: readonly string[], setting: Setting, field: Field) => Comparison;

const is = (words: string): Comparison['words'] => [`is ${words}`, `is not ${words}`];

const given: Build = () => ({ words: is('given'), holds: () => true });

const oneOf: Build = ([written = ''], _, field) => {
  const choices = written.split(',');
  const unknown = choices.find((choice) => field.values?.accepts(choice) === false);
  if (unknown) throw new Error(`${field.ref} is never ${unknown}.`);
  return {
    words: is(listOf(choices)),
    holds: (value) => choices.includes(field.type === 'n' ? `${Number(value)}` : value),
  };
};

const sumOf: Build = (names, setting) => {
  const others = names.map((name) => setting.find(name));
  return {
    others,
    words: is(names.join(' plus ')),
    holds: (value, facts) =>
      Number(value) === others.reduce((sum, other) => sum + Number(facts.valueOf(other)), 0),
  };
};

const above: Build = ([limit]) => ({
  words: is(`above ${limit}`),
  holds: (value) => Number(value) > Number(limit),
});

const atMost: Build = ([limit]) => ({
  words: is(`at most ${limit}`),
  holds: (value) => Number(value) <= Number(limit),
});

const atMostField: Build = ([name = ''], setting) => {
  const other = setting.find(name);
  return {
    others: [other],
    words: is(`at most ${name}`),
    holds: (value, facts) => Number(value) <= Number(facts.valueOf(other)),
  };
};

const withinDays: Build = ([name = '', days], setting) => {
  const other = setting.find(name);
  return {
    others: [other],
    words: is(`at most ${days} days after ${name}`),
    holds(value, facts) {
      const [date, start] = [dateOf(value), dateOf(facts.valueOf(other))];
      return !date || !start || date <= addDays(start, Number(days));
    },
  };
};

const withinRange: Build = ([name = ''], setting) => {
  const other = setting.find(name);
  return {
    others: [other],
    words: is(`within ${name}`),
    holds(value, facts) {
      const [low = NaN, high = NaN] = facts.valueOf(other).split('-').map(Number);
      // House numbers with letters have no order, so they pass.
      return !(Number(value) < low || Number(value) > high);
    },
  };
};

const startsWith: Build = ([written = '']) => {
  const starts = written.split(',');
  return {
    words: [`starts with ${listOf(starts)}`, `does not start with ${listOf(starts)}`],
    holds: (value) => starts.some((start) => value.startsWith(start)),
  };
};

const inFormat: Build = ([name = '']) => {
  const format = parseValues(name);
  return { words: is(format.words), holds: (value) => format.accepts(value) };
};

/** What may follow a field's name. */
// prettier-ignore
const comparisons: readonly (readonly [RegExp, Build])[] = [
  [/^$/,                       given],
  [/^= (\S+)$/,                oneOf],
  [/^= (\S+) \+ (\S+)$/,       sumOf],
  [/^> (\d+)$/,                above],
  [/^<= (\d+)$/,               atMost],
  [/^<= (\S+)$/,               atMostField],
  [/^<= (\S+) \+ (\d+) days$/, withinDays],
  [/^within (\S+)$/,           withinRange],
  [/^starts (\S+)$/,           startsWith],
  [/^is (<\S+>)$/,             inFormat],
];

/** Reads `[not] FIELD [comparison]`. No comparison holds of a field that is not given. */
export function parseComparison(written: string, setting: Setting): Condition {
  const [, not, name = '', rest = ''] = /^(not )?(\S+) ?(.*)$/.exec(written) ?? [];
  const field = setting.find(name);
  for (const [pattern, build] of comparisons) {
    const match = pattern.exec(rest);
    if (!match) continue;
    const comparison = build(match.slice(1), setting, field);
    return {
      words: `${name === field.ref ? labelOf(field) : name} ${comparison.words[not ? 1 : 0]}`,
      fields: [field, ...(comparison.others ?? [])],
      holds(facts) {
        const value = facts.valueOf(field);
        return (value !== '' && comparison.holds(value, facts)) === !not;
      },
    };
  }
  throw new Error(`"${written}" is not a comparison.`);
}

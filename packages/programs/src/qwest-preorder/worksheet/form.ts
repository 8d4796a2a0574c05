import type { Values } from './values.js';

/** Not used, required, conditional or optional. */
export type Usage = 'N' | 'R' | 'C' | 'O';
export type FieldType = 'a' | 'n' | 'a/n';

export interface Section {
  readonly title: string;
  /** Where it does not apply, it must be empty. */
  readonly isExclusive: boolean;
}

/** What a condition may ask of a form, as seen from one of its rows. */
export interface Facts {
  /** Empty for a field that is not given. */
  valueOf(field: Field): string;
  isUsed(section: Section): boolean;
}

export interface Condition {
  readonly words: string;
  /** The fields that decide it. */
  readonly fields: readonly Field[];
  holds(facts: Facts): boolean;
}

export type FieldRule =
  | { readonly kind: 'required'; readonly when?: Condition }
  | { readonly kind: 'expect'; readonly that: Condition; readonly when?: Condition }
  | {
      readonly kind: 'prohibited' | 'unused';
      readonly when: Condition;
      /** It bites where the condition fails. */
      readonly isUnless: boolean;
    };

export interface Field {
  readonly ref: string;
  readonly name: string;
  readonly usage: Usage;
  /** The most characters that it holds. */
  readonly length: number;
  readonly type: FieldType;
  readonly values?: Values;
  readonly group: Group;
  readonly section: Section;
  /** When its section applies. Absent: always. */
  applies?: Condition;
  readonly rules: FieldRule[];
  /** Its rules that need more than the form, in words. */
  readonly outside: string[];
}

/** The fields that share one JSON object: the form's own, or those of each entry of a list. */
export interface Group {
  readonly name: string;
  readonly parent?: Group;
  /** The field of the parent that says how many entries there are. */
  readonly count?: Field;
  /** There may be fewer entries than the count. */
  readonly isUpTo?: boolean;
  readonly fields: Field[];
  readonly lists: Group[];
}

export interface Form {
  readonly code: string;
  readonly title: string;
  readonly root: Group;
  /** All its fields, in the guide's order. */
  readonly fields: readonly Field[];
  readonly lost: readonly string[];
}

export function labelOf({ name, ref }: Field): string {
  return `${name} (${ref})`;
}

/** The names of the lists that lead to a group, such as `headings.usocs`. Empty for the root. */
export function pathOf({ name, parent }: Group): string {
  if (!parent) return '';
  return parent.parent ? `${pathOf(parent)}.${name}` : name;
}

/** "QLR is above 0", said of QLR itself, reads better as "must be above 0". */
function demandWords({ words }: Condition, { name }: Field): string {
  const verbs = { 'is not': 'must not be', is: 'must be', starts: 'must start' };
  for (const [verb, demand] of Object.entries(verbs)) {
    if (words.startsWith(`${name} ${verb} `)) return words.replace(`${name} ${verb}`, demand);
  }
  return `is valid only if ${words}`;
}

/** What a rule asks, to follow the field's name. */
export function ruleWords(rule: FieldRule, field: Field): string {
  const when = rule.when ? ` when ${rule.when.words}` : '';
  if (rule.kind === 'required') return `is required${when}`;
  if (rule.kind === 'expect') return demandWords(rule.that, field) + (when && `,${when}`);
  if (rule.kind === 'unused') return `is ${rule.isUnless ? 'used only' : 'not used'}${when}`;
  return `is ${rule.isUnless ? 'allowed only' : 'not allowed'}${when}`;
}

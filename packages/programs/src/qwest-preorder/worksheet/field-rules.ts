import type { Setting } from './comparisons.js';
import { parseCondition } from './condition.js';
import type { Condition, Field, FieldRule, Group } from './form.js';

/** A name means the field in the nearest list, and among several there, the section's own. */
function fieldNamed(name: string, from: Field): Field {
  for (let group: Group | undefined = from.group; group; group = group.parent) {
    const named = group.fields.filter((field) => field.name === name || field.ref === name);
    const [first, second] =
      named.length > 1 ? named.filter(({ section }) => section === from.section) : named;
    if (first && !second) return first;
    if (named.length > 0) throw new Error(`${from.ref}: several fields are named ${name}.`);
  }
  throw new Error(`${from.ref}: no field is named ${name}.`);
}

export function conditionOf(written: string, field: Field): Condition {
  const setting: Setting = { section: field.section, find: (name) => fieldNamed(name, field) };
  return parseCondition(written, setting);
}

export function parseRule(written: string, field: Field): FieldRule {
  const [head = '', link, tail] = written.split(/ (if|unless) /);
  const when = tail === undefined ? undefined : conditionOf(tail, field);
  const isUnless = link === 'unless';
  if (when && (head === 'prohibited' || head === 'unused')) return { kind: head, when, isUnless };
  if (!isUnless) {
    if (head === 'required') return { kind: 'required', when };
    if (when && head === 'only') return { kind: 'prohibited', when, isUnless: true };
    const expected = /^expect (.+)$/.exec(head)?.[1];
    if (expected) return { kind: 'expect', that: conditionOf(expected, field), when };
  }
  throw new Error(`${field.ref}: "${written}" is not a rule.`);
}

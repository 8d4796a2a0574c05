import type { RuleHeading } from '@fisc/formats';
import { rules } from '../rules.js';
import {
  labelOf,
  ruleWords,
  type Field,
  type FieldRule,
  type Group,
  type Section,
} from '../worksheet/form.js';
import type { Faults } from './faults.js';
import type { Row } from './row.js';

// prettier-ignore
const outcomes: Readonly<Record<FieldRule['kind'], readonly [RuleHeading, advice: string]>> = {
  required:   [rules.conditional, 'Add it.'],
  prohibited: [rules.prohibited,  'Remove it.'],
  unused:     [rules.unused,      'It can be left out.'],
  expect:     [rules.conflict,    'Change one of these fields.'],
};

function isBroken(rule: FieldRule, field: Field, row: Row): boolean {
  const isGiven = row.valueOf(field) !== '';
  const holds = row.decide(rule.when);
  if (rule.kind === 'required') return !isGiven && holds === true;
  if (rule.kind === 'expect') return isGiven && holds === true && row.decide(rule.that) === false;
  return isGiven && holds === !rule.isUnless;
}

/** Checks what a form's fields ask of one another. */
class Conditions {
  private readonly refusedSections = new Set<Section>();

  constructor(
    private readonly rows: readonly Row[],
    private readonly faults: Faults,
  ) {}

  /** In this order, since each step skips what an earlier one found at fault. */
  check(): void {
    this.eachField((field, row) => this.checkUsage(field, row));
    this.eachField((field, row) => this.checkRules(field, row, true));
    this.eachField((field, row) => this.checkSection(field, row));
    this.eachField((field, row) => this.checkRules(field, row, false));
    for (const row of this.rows) for (const list of row.group.lists) this.checkCount(list, row);
  }

  private eachField(check: (field: Field, row: Row) => void): void {
    for (const row of this.rows) {
      for (const field of row.group.fields) if (!row.faulty.has(field)) check(field, row);
    }
  }

  private report(rule: RuleHeading, field: Field, row: Row, words: string): void {
    this.faults.add(rule, row.spanOf(field), `${labelOf(field)} ${words}`, field);
    if (rule.level !== 'warning') row.faulty.add(field);
  }

  private checkUsage(field: Field, row: Row): void {
    if (field.usage !== 'R' || row.valueOf(field) !== '' || !row.decide(field.applies)) return;
    const when = field.applies ? ` when ${field.applies.words}` : '';
    this.report(rules.required, field, row, `is required${when}. Add it.`);
  }

  private checkSection(field: Field, row: Row): void {
    const { section, applies, group } = field;
    const value = row.valueOf(field);
    if (!section.isExclusive || value === '' || row.decide(applies) !== false) return;
    if (Number(value) === 0 && group.lists.some(({ count }) => count === field)) return;
    if (this.refusedSections.has(section)) return;
    this.refusedSections.add(section);
    const words = `is in the section "${section.title}", which is allowed only when ${applies?.words}.`;
    this.report(rules.section, field, row, `${words} Leave the section out.`);
  }

  private checkRules(field: Field, row: Row, isRequiring: boolean): void {
    if (field.rules.length === 0 || !row.decide(field.applies)) return;
    const rule = field.rules.find(
      (each) => (each.kind === 'required') === isRequiring && isBroken(each, field, row),
    );
    if (!rule) return;
    const [heading, advice] = outcomes[rule.kind];
    const isAdvice = field.usage === 'O' && heading.level !== 'warning';
    // A bare `required` is explained by the condition of its section.
    const told: FieldRule = isRequiring
      ? { kind: 'required', when: rule.when ?? field.applies }
      : rule;
    const words = ruleWords(told, field);
    this.report(isAdvice ? rules['optional-rule'] : heading, field, row, `${words}. ${advice}`);
  }

  private checkCount(list: Group, row: Row): void {
    const { count, isUpTo, name, fields } = list;
    const [first] = fields;
    if (!count || !first || row.faulty.has(count) || row.faulty.has(list)) return;
    if (this.refusedSections.has(first.section)) return;
    const found = row.lists.get(list)?.rows.length ?? 0;
    const stated = row.valueOf(count);
    if (isUpTo ? found <= Number(stated) : found === Number(stated)) return;
    const has = `the list "${name}" has ${found} ${found === 1 ? 'entry' : 'entries'}`;
    const message = stated
      ? `${labelOf(count)} is ${stated}, but ${has}. Make them agree.`
      : `${labelOf(count)} is not given, but ${has}. Add it.`;
    const span = stated ? row.spanOf(count) : (row.lists.get(list)?.span ?? row.span);
    this.faults.add(rules.repeat, span, message, count);
  }
}

export function checkConditions(root: Row, faults: Faults): void {
  new Conditions(root.all(), faults).check();
}

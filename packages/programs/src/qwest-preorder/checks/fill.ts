import type { Json, Member } from '../json/parse.js';
import type { Span } from '../json/text.js';
import { rules } from '../rules.js';
import { labelOf, type Field, type Form, type Group } from '../worksheet/form.js';
import type { Faults } from './faults.js';
import { nameOf, resolveKey, type Target } from './keys.js';
import { Row } from './row.js';
import { valueFault } from './values.js';

/** Puts a form's JSON into rows, and checks each key and each value alone. */
export class Filler {
  constructor(
    private readonly form: Form,
    private readonly faults: Faults,
  ) {}

  fill(row: Row, members: readonly Member[]): Row {
    const seen = new Set<Target>();
    for (const member of members) {
      const { key, span, value } = member;
      const target = resolveKey(key, value.kind === 'list', row.group, this.form);
      if ('rule' in target) {
        this.faults.add(target.rule, span, target.message);
      } else if (seen.has(target)) {
        const message = `${nameOf(target)} is given twice. Keep one.`;
        this.faults.add(rules.duplicate, span, message, 'ref' in target ? target : undefined);
      } else {
        seen.add(target);
        if ('ref' in target) this.fillField(row, target, value);
        else this.fillList(row, target, member);
      }
    }
    return row;
  }

  private fillField(row: Row, field: Field, json: Json): void {
    if (json.kind === 'object' || json.kind === 'list' || json.kind === 'boolean') {
      const message = `${labelOf(field)} takes one value. Write it as text in double quotes.`;
      this.faults.add(rules.shape, json, message, field);
      row.faulty.add(field);
      return;
    }
    const value = json.kind === 'null' ? '' : json.text.trim();
    row.entries.set(field, { value, span: json });
    if (value === '') return;
    if (field.usage !== 'N') row.usedSections.add(field.section);
    const fault = valueFault(field, value);
    if (!fault) return;
    this.faults.add(fault.rule, json, fault.message, field);
    row.faulty.add(field);
  }

  private fillList(parent: Row, list: Group, { span, value }: Member): void {
    if (value.kind === 'null') return;
    const refuse = (at: Span): [] => {
      const message = `${nameOf(list)} holds objects. Write it as [{"${list.fields[0]?.ref}": …}].`;
      this.faults.add(rules.shape, at, message);
      parent.faulty.add(list);
      return [];
    };
    const entries =
      value.kind === 'list' ? value.entries : value.kind === 'object' ? [value] : refuse(value);
    const [only, another] = list.fields;
    const rows = entries.flatMap((entry) => {
      const row = new Row(list, { offset: entry.offset, length: 1 }, parent);
      if (entry.kind === 'object') return this.fill(row, entry.members);
      if (!only || another) return refuse(entry);
      this.fillField(row, only, entry);
      return row;
    });
    parent.lists.set(list, { span, rows });
  }
}

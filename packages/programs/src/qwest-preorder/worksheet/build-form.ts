import { conditionOf, parseRule } from './field-rules.js';
import type { Field, FieldType, Form, Group, Section, Usage } from './form.js';
import { parseValues } from './values.js';
import type { Worksheet } from './worksheet.js';

const sectionLine = /^== (.+?)(?:, (only )?if (.+))?$/;
const listLine = /^(\*+) (\w+)(?:, (up to )?(\S+) times)?$/;
const fieldLine = /^([A-Z]+\d+[a-z]?) +([^*]+?)(\**) {2,}([NRCO]) +(\d+|V) +(a\/n|a|n)(?: +(.+))?$/;

/** Takes a table's lines in order. A line that it cannot place is a fault in the table. */
class FormBuilder {
  readonly root: Group = { name: '', fields: [], lists: [] };
  readonly fields: Field[] = [];
  /** Conditions may name later fields, so they are read last. */
  private readonly pending: (() => void)[] = [];
  /** The root, then each list that is open inside it. */
  private open = [this.root];
  private section: Section = { title: '', isExclusive: false };
  private applies?: string;

  add(line: string): void {
    const section = sectionLine.exec(line);
    const list = listLine.exec(line);
    const field = fieldLine.exec(line);
    if (section) this.startSection(section);
    else if (list) this.startList(list);
    else if (field) this.addField(field);
    else this.addRule(line);
  }

  finish(): void {
    for (const readCondition of this.pending) readCondition();
  }

  private startSection([, title = '', only, applies]: RegExpExecArray): void {
    this.section = { title, isExclusive: only !== undefined };
    this.applies = applies;
  }

  /** The open group with so many stars. Those inside it end here. */
  private groupAt(depth: number, line: string): Group {
    const group = this.open[depth];
    if (!group) throw new Error(`"${line}" has more stars than there are lists.`);
    this.open = this.open.slice(0, depth + 1);
    return group;
  }

  private startList([line, stars = '', name = '', upTo, countName]: RegExpExecArray): void {
    const parent = this.groupAt(stars.length - 1, line);
    const count = parent.fields.findLast((field) => field.name === countName);
    if (countName && !count) throw new Error(`"${line}" names no field above it.`);
    const list: Group = { name, parent, count, isUpTo: upTo !== undefined, fields: [], lists: [] };
    parent.lists.push(list);
    this.open.push(list);
  }

  private addField(match: RegExpExecArray): void {
    const [line, ref = '', name = '', stars = '', usage, length, type, values] = match;
    const field: Field = {
      ref,
      name,
      usage: usage as Usage,
      length: length === 'V' ? Infinity : Number(length),
      type: type as FieldType,
      values: values === undefined ? undefined : parseValues(values),
      group: this.groupAt(stars.length, line),
      section: this.section,
      rules: [],
      outside: [],
    };
    field.group.fields.push(field);
    this.fields.push(field);
    const { applies } = this;
    if (applies) this.pending.push(() => (field.applies = conditionOf(applies, field)));
  }

  private addRule(line: string): void {
    const field = this.fields.at(-1);
    if (!field) throw new Error(`"${line}" comes before any field.`);
    const outside = /^outside: (.+)$/.exec(line)?.[1];
    if (outside) field.outside.push(outside);
    else this.pending.push(() => field.rules.push(parseRule(line, field)));
  }
}

export function buildForm({ code, title, table, lost = [] }: Worksheet): Form {
  const builder = new FormBuilder();
  // A list of codes goes on past a line that ends in a semicolon.
  for (const line of table.replace(/;\n +/g, '; ').split('\n')) {
    if (line.trim() !== '') builder.add(line.trim());
  }
  builder.finish();
  return { code, title, root: builder.root, fields: builder.fields, lost };
}

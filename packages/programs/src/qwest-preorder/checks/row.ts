import type { Span } from '../json/text.js';
import type { Condition, Facts, Field, Group, Section } from '../worksheet/form.js';

export interface Entry {
  /** Without the blanks around it. Empty if it is null or blank. */
  readonly value: string;
  readonly span: Span;
}

/** What one JSON object gives: the form's own fields, or those of one entry of a list. */
export class Row implements Facts {
  readonly entries = new Map<Field, Entry>();
  readonly lists = new Map<Group, { readonly span: Span; readonly rows: Row[] }>();
  /** What already has an error. A rule that depends on it would only repeat that. */
  readonly faulty = new Set<Field | Group>();
  /** The sections with any field given, anywhere in the form. */
  readonly usedSections: Set<Section>;

  /** @param span Where a field that it lacks is reported. */
  constructor(
    readonly group: Group,
    readonly span: Span,
    private readonly parent?: Row,
  ) {
    this.usedSections = parent?.usedSections ?? new Set();
  }

  private holderOf(field: Field): Row {
    return field.group === this.group || !this.parent ? this : this.parent.holderOf(field);
  }

  valueOf(field: Field): string {
    return this.holderOf(field).entries.get(field)?.value ?? '';
  }

  isUsed(section: Section): boolean {
    return this.usedSections.has(section);
  }

  spanOf(field: Field): Span {
    return this.entries.get(field)?.span ?? this.span;
  }

  /** True with no condition, and undefined if a field that decides it is at fault. */
  decide(condition: Condition | undefined): boolean | undefined {
    if (condition?.fields.some((field) => this.holderOf(field).faulty.has(field))) return undefined;
    return condition?.holds(this) ?? true;
  }

  /** This row, then all those inside it. */
  all(): Row[] {
    const inner = [...this.lists.values()].flatMap(({ rows }) => rows.flatMap((row) => row.all()));
    return [this, ...inner];
  }
}

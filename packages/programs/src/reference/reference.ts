import type { Field, RecordLayout } from '@fisc/formats';

export interface ReferenceTable {
  readonly title: string;
  readonly note?: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** All text is plain, but for `code` in backticks. */
export interface Reference {
  /** The agency's document, by its publisher and subject. */
  readonly guide: string;
  /** Short paragraphs: what the file is, what it posts, and how it is answered. */
  readonly introduction: readonly string[];
  /** Which parts are the agency's. */
  readonly fromTheGuide: readonly string[];
  /** What we decided where the guide is silent, damaged or at odds with itself. */
  readonly rulings: readonly string[];
  /** Its layouts and code tables, made from their definitions. */
  readonly tables: readonly ReferenceTable[];
}

function fieldRow({ column, lastColumn, length, name, type, optional }: Field<unknown>): string[] {
  const holds = type.expected?.(length) ?? 'text';
  const columns = length === 1 ? `${column}` : `${column}–${lastColumn}`;
  return [columns, name, optional && type.expected ? `${holds}; may be blank` : holds];
}

export function layoutTable({ name, length, list }: RecordLayout): ReferenceTable {
  const hasPictures = list.some(({ type }) => type.picture);
  const pictureOf = ({ type }: Field<unknown>): string[] =>
    hasPictures ? [type.picture ? `\`${type.picture.written}\`` : ''] : [];
  return {
    title: name,
    note: `${length} characters.`,
    headings: ['Columns', 'Field', 'Holds', ...(hasPictures ? ['Picture'] : [])],
    rows: list.map((field) => [...fieldRow(field), ...pictureOf(field)]),
  };
}

export function codeTable(title: string, codes: Readonly<Record<string, string>>): ReferenceTable {
  // An object lists keys that look like numbers first, whatever their order in the guide.
  const rows = Object.entries(codes).sort(([a], [b]) =>
    a.localeCompare(b, 'en', { numeric: true }),
  );
  return { title, headings: ['Code', 'Meaning'], rows };
}

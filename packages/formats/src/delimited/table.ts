import type { Privacy } from '../inspect/source-line.js';
import type { CellType } from './cell-type.js';
import { joinCells } from './cells.js';

/** `may-be-blank`: the header must name it, but a row may leave it empty. */
export type Presence = 'required' | 'may-be-blank' | 'optional';

export interface Column<Value> {
  readonly name: string;
  readonly type: CellType<Value>;
  readonly presence: Presence;
  /** Other headings that people give it. Letter case, blanks and punctuation never matter. */
  readonly aliases: readonly string[];
  readonly privacy: Privacy;
}

export function column<Value>(
  name: string,
  type: CellType<Value>,
  presence: Presence,
  aliases: readonly string[] = [],
  privacy: Privacy = 'free-text',
): Column<Value> {
  return { name, type, presence, aliases, privacy };
}

export type Columns = Readonly<Record<string, Column<unknown>>>;

/** The TypeScript type of a row. A cell that is blank or cannot be read is null. */
export type RowValues<Defined extends Columns> = {
  readonly [Key in keyof Defined]: Defined[Key] extends Column<infer Value> ? Value | null : never;
};

/** A delimited file whose header row names its columns, in any order. */
export interface Table<Defined extends Columns = Columns> {
  /** What one row is, such as "Account". */
  readonly name: string;
  readonly columns: Defined;
  readonly list: readonly Column<unknown>[];
  readonly keyed: readonly (readonly [string, Column<unknown>])[];
  columnHeaded(heading: string): Column<unknown> | undefined;
  writeHeader(): string;
  write(cells: { readonly [Key in keyof Defined]?: string }): string;
}

export function headingKey(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/\((\$|usd|optional|required)\)/, '')
    .replace(/#|(?<![a-z])(no|num|nbr)(?![a-z])/g, 'number')
    .replace(/[^a-z\d]/g, '');
}

export function table<Defined extends Columns>(name: string, columns: Defined): Table<Defined> {
  const list = Object.values(columns);
  const byHeading = new Map<string, Column<unknown>>();
  for (const each of list) {
    for (const key of [each.name, ...each.aliases].map(headingKey)) {
      if (byHeading.has(key)) throw new Error(`${name}: two columns are headed ${key}.`);
      byHeading.set(key, each);
    }
  }
  return {
    name,
    columns,
    list,
    keyed: Object.entries(columns),
    columnHeaded: (heading) => byHeading.get(headingKey(heading)),
    writeHeader: () => `${joinCells(list.map((each) => each.name))}\n`,
    write: (cells) => `${joinCells(Object.keys(columns).map((key) => cells[key] ?? ''))}\n`,
  };
}

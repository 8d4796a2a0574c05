import { FormatError } from '../findings/finding.js';
import type { Position, Positions, RowLayout } from './layout.js';

export const separatorNames = {
  ',': 'parted by commas',
  '\t': 'parted by tabs',
  ';': 'parted by semicolons',
  '|': 'parted by bars',
  '*': 'parted by asterisks',
  fixed: 'of fixed width',
} as const;

/** With `fixed`, each column is as wide as its length. */
export type Separator = keyof typeof separatorNames;

export interface PositionalDefinition<Layout extends RowLayout = RowLayout> {
  readonly layouts: readonly [Layout, ...Layout[]];
  /** Those that a file may use. The first is the guide's, and the writer's. */
  readonly separators: readonly [Separator, ...Separator[]];
  /**
   * Tells a row's layout, where there are several. `cell(0)` is the row's first cell, trimmed and
   * in upper case. At a fixed width, the cells are cut as in the first layout.
   */
  readonly pick?: (cell: (index: number) => string) => Layout | undefined;
  readonly lineEnd?: '\n' | '\r\n';
}

/** What a sender, or an agency's setting, says about a file at run time. */
export interface Arrangement {
  readonly separator?: Separator;
  /** The columns' keys in the file's order. A column that is left out is blank in every row. */
  readonly order?: readonly string[];
  /** By key, in place of the layouts' own. */
  readonly lengths?: Readonly<Record<string, number>>;
  /** In columns of `dollars`, `123672` is 1,236.72. */
  readonly hasImpliedDecimals?: boolean;
}

export interface KeyedPosition extends Position<unknown> {
  readonly key: string;
}

/** A layout's columns as they stand in one file. */
export interface Arranged {
  readonly layout: RowLayout;
  readonly columns: readonly KeyedPosition[];
  readonly repeated: readonly KeyedPosition[];
}

export function arrange(layout: RowLayout, { order, lengths }: Arrangement): Arranged {
  const keyed = (columns: Positions, keys: readonly string[]): KeyedPosition[] =>
    keys.map((key) => {
      const column = columns[key];
      if (!column) throw new FormatError(`${layout.name} has no column ${key}.`);
      return { ...column, key, length: lengths?.[key] ?? column.length };
    });
  const repeated = layout.group?.columns ?? {};
  return {
    layout,
    columns: keyed(layout.columns, order ?? Object.keys(layout.columns)),
    repeated: keyed(repeated, Object.keys(repeated)),
  };
}

/** The column of a row's cell, counted from 0. Undefined past the end of the layout. */
export function columnAt(
  { columns, repeated }: Arranged,
  index: number,
): KeyedPosition | undefined {
  return columns[index] ?? repeated[(index - columns.length) % repeated.length];
}

import { inspectPlain, type LineRange, type SourceLine } from '../inspect/source-line.js';
import type { Source } from '../text/source.js';
import { arrange, type Arrangement, type PositionalDefinition } from './format.js';
import { inspectRows } from './inspect.js';
import { rowsFromJson, rowsToJson, type PositionalJson } from './json.js';
import type { Positions, PositionValues, RowLayout } from './layout.js';
import { tryLocate, usualSpelling } from './locate.js';
import { openRows, recordsOf, type OpenedRows } from './reader.js';
import { PositionalRow, type RowOf } from './row.js';
import { writeRow } from './writer.js';

/** A file whose columns are known by their places: all that follows from its layouts alone. */
export interface PositionalFile<Layout extends RowLayout = RowLayout> {
  readonly definition: PositionalDefinition<Layout>;
  readonly open: (source: Source, arrangement?: Arrangement) => Promise<OpenedRows<RowOf<Layout>>>;
  /** The first ten rows, for `recognises`. None, unless half the cells of some early row fit. */
  readonly firstRows: (source: Source, arrangement?: Arrangement) => Promise<RowOf<Layout>[]>;
  readonly inspect: (
    source: Source,
    range: LineRange,
    arrangement?: Arrangement,
  ) => Promise<SourceLine[]>;
  readonly toJson: (source: Source, arrangement?: Arrangement) => Promise<PositionalJson>;
  readonly fromJson: (json: unknown) => Uint8Array;
  /** One row with its line end. It throws a `FormatError` if a value does not fit. */
  readonly write: <Defined extends Positions, Repeated extends Positions>(
    layout: RowLayout<Defined, Repeated>,
    values: Partial<PositionValues<Defined>>,
    repeats?: readonly Partial<PositionValues<Repeated>>[],
    arrangement?: Arrangement,
  ) => string;
}

export function positionalFile<const Layouts extends readonly [RowLayout, ...RowLayout[]]>(
  given: Omit<PositionalDefinition, 'layouts'> & { readonly layouts: Layouts },
): PositionalFile<Layouts[number]> {
  const definition: PositionalDefinition = given;
  const file: PositionalFile = {
    definition,
    open: (source, arrangement = {}) => openRows(source, definition, arrangement),
    async firstRows(source, arrangement = {}) {
      const located = await tryLocate(source, definition, arrangement);
      if (located?.firstRecord === undefined) return [];
      const { cutter, spelling } = located;
      for await (const rows of recordsOf(located)) {
        if (rows.length > 0)
          return rows.slice(0, 10).map((row) => new PositionalRow(row, cutter, spelling));
      }
      return [];
    },
    async inspect(source, range, arrangement = {}) {
      const located = await tryLocate(source, definition, arrangement);
      return located ? inspectRows(located, range) : inspectPlain(source, range);
    },
    toJson: (source, arrangement = {}) => rowsToJson(source, definition, arrangement),
    fromJson: (json) => rowsFromJson(json, definition),
    write(layout, values, repeats = [], arrangement = {}) {
      const { separator = definition.separators[0] } = arrangement;
      const [arranged, spelling] = [arrange(layout, arrangement), usualSpelling(arrangement)];
      return (
        writeRow(arranged, values, repeats, separator, spelling) + (definition.lineEnd ?? '\n')
      );
    },
  };
  // Each row is made from one of the layouts, so it has that layout's values.
  return file as unknown as PositionalFile<Layouts[number]>;
}

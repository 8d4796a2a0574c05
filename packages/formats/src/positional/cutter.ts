import { splitRow, splitRows, type Cell, type SplitRow } from '../delimited/cells.js';
import { tidy } from '../delimited/row.js';
import type { Line } from '../text/lines.js';
import { arrange, columnAt, type Arranged, type Arrangement } from './format.js';
import type { PositionalDefinition, Separator } from './format.js';

export interface CutRow extends SplitRow {
  /** The first layout, where the row is of no known type. */
  readonly arranged: Arranged;
  readonly isKnown: boolean;
}

function cutAtWidths({ number: line, text }: Line, arranged: Arranged): SplitRow {
  const composed = text.normalize().trimEnd();
  const cells: Cell[] = [];
  for (let start = 0; start < composed.length;) {
    const length = columnAt(arranged, cells.length)?.length ?? composed.length - start;
    cells.push({ text: composed.slice(start, start + length), line, column: start + 1, length });
    start += length;
  }
  return { line, lastLine: line, cells };
}

/** Cuts lines into cells by one separator, and tells each row's layout. */
export class Cutter {
  readonly layouts: readonly [Arranged, ...Arranged[]];

  constructor(
    private readonly definition: PositionalDefinition,
    arrangement: Arrangement,
    readonly separator: Separator,
  ) {
    const [first, ...others] = definition.layouts;
    this.layouts = [
      arrange(first, arrangement),
      ...others.map((layout) => arrange(layout, arrangement)),
    ];
  }

  cut(line: Line): CutRow {
    if (this.separator !== 'fixed') return this.typed(splitRow([line], 0, this.separator));
    const row = this.typed(cutAtWidths(line, this.layouts[0]));
    return row.arranged === this.layouts[0] ? row : { ...row, ...cutAtWidths(line, row.arranged) };
  }

  /** The rows that hold anything. */
  async *rows(batches: AsyncIterable<readonly Line[]>): AsyncGenerator<CutRow[]> {
    if (this.separator === 'fixed') {
      for await (const lines of batches)
        yield lines.filter(({ text }) => text.trim() !== '').map((line) => this.cut(line));
    } else {
      for await (const rows of splitRows(batches, this.separator, 0))
        yield rows.map((row) => this.typed(row));
    }
  }

  private typed(row: SplitRow): CutRow {
    const { pick, layouts } = this.definition;
    const picked = pick
      ? pick((index) => tidy(row.cells[index]?.text ?? '').toUpperCase())
      : layouts[0];
    const arranged = this.layouts.find(({ layout }) => layout === picked);
    return { ...row, arranged: arranged ?? this.layouts[0], isKnown: arranged !== undefined };
  }
}

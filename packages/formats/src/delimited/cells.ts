import type { Line } from '../text/lines.js';

export interface Cell {
  /** Without its quotes. */
  readonly text: string;
  /** Where it is written, quotes and all. */
  readonly line: number;
  readonly column: number;
  readonly length: number;
}

export interface SplitRow {
  readonly line: number;
  readonly lastLine: number;
  readonly cells: readonly Cell[];
  /** The cell whose quote is never properly closed, if there is one. It is the row's last. */
  readonly openQuote?: Cell;
}

/** A quoted cell may hold line breaks, up to this many. */
export const linesPerRowLimit = 20;

export function isFilled({ text }: Cell): boolean {
  return text.trim() !== '';
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at !== -1 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/**
 * Splits the row that starts at `lines[first]`. A stray quote spoils only its own line: it never
 * swallows the rows that follow.
 */
export function splitRow(lines: readonly Line[], first: number, separator: string): SplitRow {
  const line = lines[first]?.number ?? 0;
  const cells: Cell[] = [];
  let text = lines[first]?.text ?? '';
  let [joined, lineStart] = [0, 0];
  for (let start = 0; start <= text.length;) {
    const [cellLine, column] = [line + joined, start - lineStart + 1];
    let opening = start;
    while (text[opening] === ' ') opening += 1;
    let closing = text[opening] === '"' ? closingQuote(text, opening) : undefined;
    const restOfLine = text.length - start;
    while (closing === -1 && joined < linesPerRowLimit && lines[first + joined + 1]) {
      lineStart = text.length + 1;
      text += `\n${lines[first + ++joined]?.text}`;
      closing = closingQuote(text, opening);
    }
    const found = text.indexOf(separator, closing ?? start);
    const end = found === -1 ? text.length : found;
    if (closing === -1 || (closing !== undefined && text.slice(closing + 1, end).trim() !== '')) {
      const openQuote = { text: '', line: cellLine, column, length: restOfLine };
      return { line, lastLine: cellLine, cells: [...cells, openQuote], openQuote };
    }
    const content =
      closing === undefined
        ? text.slice(start, end)
        : text.slice(opening + 1, closing).replaceAll('""', '"');
    cells.push({
      text: content,
      line: cellLine,
      column,
      length: Math.min(end - start, restOfLine),
    });
    start = end + 1;
  }
  return { line, lastLine: line + joined, cells };
}

/** The rows after a given line that hold anything, a batch at a time. */
export async function* splitRows(
  batches: AsyncIterable<readonly Line[]>,
  separator: string,
  afterLine: number,
): AsyncGenerator<SplitRow[]> {
  let waiting: Line[] = [];
  const split = (keep: number): SplitRow[] => {
    const rows: SplitRow[] = [];
    let next = 0;
    while (next < waiting.length - keep) {
      const row = splitRow(waiting, next, separator);
      next += row.lastLine - row.line + 1;
      if (row.openQuote || row.cells.some(isFilled)) rows.push(row);
    }
    waiting = waiting.slice(next);
    return rows;
  };
  for await (const batch of batches) {
    waiting.push(...batch.filter(({ number }) => number > afterLine));
    yield split(linesPerRowLimit);
  }
  yield split(0);
}

export function joinCells(cells: readonly string[], separator: string = ','): string {
  const needsQuotes = (cell: string): boolean => cell.includes(separator) || /["\r\n]/.test(cell);
  return cells
    .map((cell) => (needsQuotes(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
    .join(separator);
}

import {
  inspectLines,
  inspectPlain,
  unlabelled,
  type LabelledLine,
  type LineRange,
  type SourceLine,
} from '../inspect/source-line.js';
import type { Line } from '../text/lines.js';
import type { Source } from '../text/source.js';
import { splitRow } from './cells.js';
import type { Header } from './header.js';
import { tryLocateTable } from './reader.js';
import type { Table } from './table.js';

function labelLine(line: Line, header: Header | undefined): LabelledLine {
  if (!header || line.number < header.line) return unlabelled(line);
  const { cells, openQuote } = splitRow([line], 0, header.separator);
  if (openQuote || cells.length !== header.cells.length) return unlabelled(line);
  const isHeader = line.number === header.line;
  const labels = cells.flatMap(({ column, length }, index) => {
    const defined = header.columns[index];
    if (!defined || length === 0) return [];
    return { name: defined.name, column, length, privacy: isHeader ? 'public' : defined.privacy };
  });
  return { ...line, record: isHeader ? 'Header' : header.table.name, labels };
}

/** A workbook's rows are shown as lines of CSV. */
export async function inspectTable(
  source: Source,
  table: Table,
  range: LineRange,
): Promise<SourceLine[]> {
  const located = await tryLocateTable(source, table);
  if (!located) return inspectPlain(source, range);
  return inspectLines(located.lines(), range, (line) => labelLine(line, located.header));
}

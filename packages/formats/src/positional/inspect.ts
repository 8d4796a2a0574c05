import { inspectLines, unlabelled } from '../inspect/source-line.js';
import type { Label, LabelledLine, LineRange, SourceLine } from '../inspect/source-line.js';
import type { Line } from '../text/lines.js';
import { columnAt } from './format.js';
import { isPrivate } from './layout.js';
import type { Located } from './locate.js';
import { isHeading } from './reader.js';
import { maskStrayNumbers, PositionalRow } from './row.js';

/** With this many faults in its own columns, a row has probably slipped. */
const faultsOfASlip = 3;

function labelLine(line: Line, located: Located, reveal: boolean): LabelledLine {
  const cut = located.cutter.cut(line);
  const hide = (text: string): string => (reveal ? text : maskStrayNumbers(text));
  const row = new PositionalRow(cut, located.cutter, located.spelling);
  if (isHeading(cut, located) || !row.isAligned || row.cellFaults.length >= faultsOfASlip)
    return unlabelled({ ...line, text: hide(line.text) });

  const whole = located.cutter.separator === 'fixed' ? line.text.normalize() : line.text;
  const faulty = new Set(row.faults.map(({ column }) => column));
  // A private column that holds something else may have changed places with another.
  const hasMisplacedSecret = cut.arranged.columns.some(
    (column) => isPrivate(column) && row.faultIn(column.key),
  );
  const isRowInDoubt = hasMisplacedSecret || row.cellFaults.length > 1;
  const labels: Label[] = [];
  let text = '';
  for (const [index, cell] of cut.cells.entries()) {
    const defined = columnAt(cut.arranged, index);
    const written = whole.slice(cell.column - 1, cell.column - 1 + cell.length);
    if (!defined || written === '') continue;
    const { name, privacy, usage } = defined;
    const isInDoubt = usage === 'unused' || faulty.has(cell.column) || isRowInDoubt;
    text += whole.slice(text.length, cell.column - 1);
    if (privacy === 'secret' && !reveal) text += written.replace(/\S/g, '•');
    else text += isInDoubt && !isPrivate(defined) ? hide(written) : written;
    const masking = privacy === 'secret' ? 'public' : privacy;
    labels.push({ name, column: cell.column, length: written.length, privacy: masking });
  }
  return { ...line, text: text + whole.slice(text.length), record: row.layout.name, labels };
}

/** A workbook's rows are shown as lines of CSV. */
export function inspectRows(located: Located, range: LineRange): Promise<SourceLine[]> {
  const reveal = range.reveal ?? false;
  return inspectLines(located.lines(), range, (line) => labelLine(line, located, reveal));
}

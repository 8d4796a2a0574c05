import { useLayoutEffect, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { contentOf, type Column } from './columns';
import { blank, figureOf, momentOf, type ShownValue } from './shown-value';

/** How `Blank` looks. */
const dash = '—';
const startsLine = /^(DIV|P|LI|BR)$/;
/** Stands between the lines of a cell while it is read. No text from the server can hold it. */
const lineBreak = '\0';

function wordsOf(node: Node): string {
  if (!(node instanceof Element)) return node.textContent ?? '';
  // A button says what can be done, unless it is marked as showing a value.
  if (node.matches('button:not([data-shown])')) return '';
  const words = [...node.childNodes].map(wordsOf).join('');
  return startsLine.test(node.tagName) ? lineBreak + words + lineBreak : words;
}

function valueOfText(text: string, { figure }: { figure?: boolean }): ShownValue {
  return figure ? figureOf(text) : { kind: 'text', value: text };
}

function valueOfElement(cell: Element, column: { figure?: boolean }): ShownValue {
  const lines = wordsOf(cell)
    .split(lineBreak)
    .map((line) => line.trim());
  const text = lines.filter((line) => line && line !== dash).join(' · ');
  return cell.querySelector('time')?.textContent === text
    ? momentOf(text)
    : valueOfText(text, column);
}

/** Most cells need no drawing to be read. Undefined for one that does. */
function plainValue<Row>(column: Column<Row>, row: Row): ShownValue | undefined {
  const money = column.money?.(row);
  if (money) return { kind: 'money', value: money };
  const date = column.date?.(row);
  if (date) return { kind: 'date', value: date };
  const content = column.status ? column.status(row).label : column.cell?.(row);
  if (content == null || typeof content === 'boolean') return blank;
  return typeof content === 'object' ? undefined : valueOfText(String(content), column);
}

interface CellReaderProps<Row> {
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  /** Called for each new `rows`, with a value for each of their cells. */
  onRead: (values: ShownValue[][]) => void;
}

/**
 * Draws cells out of sight and reads back what they say. So an export, a search and an order all
 * go by what the user sees, masks included, and no column has to state its value a second time.
 */
export function CellReader<Row>({ rows, columns, onRead }: CellReaderProps<Row>): ReactNode {
  const [stage] = useState(() => document.createElement('div'));
  const drawn: ReactNode[] = [];
  const readers = rows.map((row) =>
    columns.map((column): ((cells: Element[]) => ShownValue) => {
      const plain = plainValue(column, row);
      if (plain) return () => plain;
      const at = drawn.push(<div key={drawn.length}>{contentOf(column, row)}</div>) - 1;
      return (cells) => (cells[at] ? valueOfElement(cells[at], column) : blank);
    }),
  );
  useLayoutEffect(() => {
    const cells = [...stage.children];
    onRead(readers.map((row) => row.map((read) => read(cells))));
  }, [rows]);
  return createPortal(drawn, stage);
}

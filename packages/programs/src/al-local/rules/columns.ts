import { problemOnLine, type Finding } from '@fisc/formats';
import { localTaxTypes } from '../codes.js';
import type { LineCells, ReturnRow } from '../layout.js';
import { broken } from './book.js';

/** Where the first tax type stands if a comma is lost, or is one too many. */
const slips: readonly (readonly [(row: ReturnRow, first: LineCells) => string, string])[] = [
  [(row) => row.text('bankCustomerType'), 'two columns early. Add the two commas that are missing'],
  [(_, first) => first.text('locality'), 'one column early. Add the comma that is missing'],
  [
    (_, first) => first.text('rateType'),
    'one column late. Remove a comma, or quote the value that holds one',
  ],
];

/** A comma too few or too many spoils every cell after it. This names that one cause. */
export function slippedColumns(row: ReturnRow): Finding | undefined {
  const [first] = row.repeats;
  if (!first || !row.isAligned || first.values.taxType) return undefined;
  const slip = slips.find(([textOf]) =>
    Object.hasOwn(localTaxTypes, textOf(row, first).toUpperCase()),
  );
  if (!slip) return undefined;
  const message = `The locality lines start ${slip[1]}. There are 17 columns before them, blank or not, and five of those are the address.`;
  return broken('columns', problemOnLine(row.line, message));
}

import type { Level, Position, RowLayout } from '@fisc/formats';
import type { ReferenceTable } from './reference.js';
import type { DescribedRule } from './rule-book.js';

const usages: Record<Position<unknown>['usage'], string> = {
  required: 'required',
  conditional: 'as the rules say',
  optional: 'optional',
  unused: 'not read',
};

/** The table of a layout whose columns are known by their places. */
export function positionsTable({ name, columns, group }: RowLayout): ReferenceTable {
  const own = Object.values(columns);
  const all = [...own, ...Object.values(group?.columns ?? {})];
  const first = own.length + 1;
  const repeating =
    all.length > first ? `Columns ${first}–${all.length} repeat` : `Column ${first} repeats`;
  return {
    title: name,
    ...(group && { note: `${repeating} at the end of the row, once for each ${group.name}.` }),
    headings: ['Column', 'Field', 'Length', 'Holds', 'Usage'],
    rows: all.map((column, index) => [
      `${index + 1}`,
      column.name,
      `${column.length}`,
      column.type.expected(column.length),
      usages[column.usage],
    ]),
  };
}

// prettier-ignore
const checks: readonly (readonly [string, Level, string])[] = [
  ['file.empty',             'rejects-file', 'The file holds only blanks, or nothing.'],
  ['file.binary',            'rejects-file', 'The file is not text.'],
  ['file.workbook',          'rejects-file', 'It is a zip archive, a damaged workbook, or one past a limit.'],
  ['csv.other-layout',       'rejects-file', 'None of the first 30 rows fits the layout.'],
  ['csv.header-order',       'rejects-file', 'A header row shows the columns in another order.'],
  ['csv.no-rows',            'rejects-file', 'The file holds no records.'],
  ['csv.too-many-rows',      'rejects-file', 'The file has over 1,000,000 rows.'],
  ['csv.row-too-long',       'rejects-file', 'A row has over 1,000,000 characters.'],
  ['csv.title-row',          'warning',      'A title or a header row is passed over.'],
  ['csv.separator',          'warning',      'The file is not parted as its settings say, and is read as it is.'],
  ['csv.other-sheets',       'warning',      'A workbook has sheets that are not read.'],
  ['csv.record-type',        'holds-item',   'A row is of no known record type.'],
  ['csv.open-quote',         'holds-item',   'A quote is not closed.'],
  ['csv.extra-cells',        'holds-item',   'A row goes on past its last column.'],
  ['csv.lone-cell',          'holds-item',   'A row has only one value.'],
  ['csv.blank',              'holds-item',   'A required column is blank.'],
  ['csv.too-long',           'holds-item',   'A value is longer than its column.'],
  ['csv.choice',             'holds-item',   "A code is not one of its column's."],
  ['csv.date',               'holds-item',   'A date cannot be read.'],
  ['csv.ambiguous-date',     'holds-item',   'A date could have its month or its day first.'],
  ['csv.money',              'holds-item',   'An amount cannot be read, or has decimals that its column does not take.'],
  ['csv.ambiguous-money',    'holds-item',   'A mark in an amount could part thousands or decimals.'],
  ['csv.number',             'holds-item',   'A count or a quantity is not a whole number.'],
  ['csv.negative',           'holds-item',   'A number is negative where it may not be.'],
  ['csv.identifier',         'holds-item',   'An identifier holds characters that it may not.'],
  ['csv.damaged-identifier', 'holds-item',   'An identifier is short of digits, or a spreadsheet has respelled it.'],
  ['csv.characters',         'holds-item',   'Text holds a control character or a damaged one.'],
  ['csv.encoding',           'holds-item',   'Text is garbled by another encoding.'],
];

/** What is checked of every file whose columns are known by their places, for its catalogue. */
export const positionalChecks: readonly DescribedRule[] = checks.map(
  ([code, level, description]) => ({ code, level, description }),
);

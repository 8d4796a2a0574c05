import { cell, type Arrangement, type Position, type Separator } from '@fisc/formats';
import { declareSettings, type SettingRow } from '../settings/declared.js';
import { choiceOf, codeLike, textLike, valueTypes } from '../settings/value-types.js';
import { fields } from './layouts.js';
import { defaultTaxCodes } from './tax-types.js';

const separators: Readonly<Record<string, Separator>> = {
  bar: '|',
  comma: ',',
  tab: '\t',
  semicolon: ';',
  'fixed width': 'fixed',
};

const byName = new Map<string, { key: string; column: Position<unknown> }>(
  Object.entries(fields).map(([key, column]) => [column.name, { key, column }]),
);

const widest = 200;

/** Fisc must still be able to write an acknowledgment's own codes, dates and figures. */
function leastWidth({ type, length }: Position<unknown>): number {
  if (type === cell.text || type === fields.taxpayerId.type) return 1;
  if (type === fields.amount.type) return 10;
  return type === fields.recordCount.type ? 7 : length;
}

function checkWidth({ field = '', width }: SettingRow): string | undefined {
  const named = byName.get(field);
  const least = named ? leastWidth(named.column) : 1;
  if (Number(width) >= least && Number(width) <= widest) return undefined;
  return `${field} can be ${least} to ${widest} characters wide.`;
}

export const settings = declareSettings({
  vendor: {
    label: 'Vendor name',
    help: 'The bank’s name, as each file’s header gives it. Until it is set, any name is taken, and Fisc writes no initiation or enrollment file.',
    type: textLike(/^[ -~]{1,40}$/, 'up to 40 plain characters'),
    initial: null,
  },
  separator: {
    label: 'Separator',
    help: 'How the fields are parted, as agreed with the bank. Fisc writes its own files so, and reads a file that is parted another way with a warning.',
    type: choiceOf(...Object.keys(separators)),
    initial: null,
  },
  widths: {
    label: 'Field widths',
    help: 'The widths agreed with the bank, where they differ from those in the layouts. A width is the most that a field may hold, and its size in a file of fixed width.',
    columns: {
      field: { label: 'Field', type: choiceOf(...byName.keys()) },
      width: { label: 'Width', type: valueTypes.whole },
    },
    key: ['field'],
    initial: [],
    check: checkWidth,
  },
  taxCodes: {
    label: 'Tax type codes',
    help: 'Where the money of each code posts. In a file that Fisc writes, an account gets the usual code of its tax type, or else the first.',
    // prettier-ignore
    columns: {
      code:        { label: 'Code',         type: codeLike(/^[A-Z\d]{1,5}$/, 'up to five digits or letters') },
      form:        { label: 'Form',         type: valueTypes.words },
      taxType:     { label: 'Tax type',     type: textLike(/^[a-z][a-z\d-]{0,39}$/, 'a tax type, as in motor-fuel') },
      paymentType: { label: 'Payment type', type: choiceOf('return', 'estimated') },
      isUsual:     { label: 'Usual',        type: valueTypes.yesOrNo },
    },
    key: ['code'],
    initial: defaultTaxCodes,
  },
});

export type IlEftSettings = ReturnType<typeof settings.parse>;

export function arrangementOf({ separator, widths }: IlEftSettings): Arrangement {
  const lengths = widths.map(
    ({ field, width }) => [byName.get(field)?.key ?? '', Number(width)] as const,
  );
  return { separator: separators[separator ?? ''], lengths: Object.fromEntries(lengths) };
}

import { quote, problemOnLine, toFinding } from '@fisc/formats';
import type { Arrangement, Finding, RowLayout, Separator } from '@fisc/formats';
import type { SettingRow, TablePart } from '../settings/declared.js';
import { choiceOf, codeLike, textLike, valueTypes } from '../settings/value-types.js';
import { rules } from './rule-book.js';

const delimiters: Readonly<Record<string, Separator>> = {
  comma: ',',
  tab: '\t',
  semicolon: ';',
  bar: '|',
  'fixed width': 'fixed',
};

type Column = 'filer' | 'fields' | 'delimiter' | 'impliedDecimals';

/** A filer's saved configuration. */
export type Configuration = SettingRow<Column>;

/** The group's own number may be written, but it can only come last. */
function numbersIn(fields: string, { columns, group }: RowLayout): number[] {
  const numbers = (fields.match(/\d+/g) ?? []).map(Number);
  const endsInGroup = group && numbers.at(-1) === Object.keys(columns).length + 1;
  return endsInGroup ? numbers.slice(0, -1) : numbers;
}

function checkFields(
  fields: string,
  layout: RowLayout,
  dispensable: readonly string[],
): string | undefined {
  const columns = Object.entries(layout.columns);
  const numbers = numbersIn(fields, layout);
  const stray = numbers.find((number) => !columns[number - 1]);
  if (stray !== undefined)
    return `Field ${stray} cannot be placed there. Use the numbers 1 to ${columns.length}.`;
  const repeated = numbers.find((number, index) => numbers.indexOf(number) < index);
  if (repeated !== undefined) return `Field ${repeated} is listed twice. Keep one.`;
  const missing = columns.findIndex(
    ([key], index) => !numbers.includes(index + 1) && !dispensable.includes(key),
  );
  if (missing === -1) return undefined;
  return `Field ${missing + 1}, ${columns[missing]?.[1].name}, cannot be left out. Add it.`;
}

/** @param dispensable The keys of the columns that a filer may leave out. */
export function configurationsOf(
  layout: RowLayout,
  dispensable: readonly string[],
): TablePart<Column> {
  const optional = Object.keys(layout.columns).flatMap((key, index) =>
    dispensable.includes(key) ? index + 1 : [],
  );
  const leftOut = optional.length > 0 ? ` Fields ${optional.join(', ')} may be left out.` : '';
  return {
    label: 'Filers’ configurations',
    help: `How each filer lays out its file: the fields’ numbers in its order, its delimiter, and whether two decimals are implied.${leftOut} A blank keeps the guide’s way.`,
    // prettier-ignore
    columns: {
      filer:           { label: 'Filer',            type: codeLike(/^[^\p{Cc}\p{Cs}]{1,100}$/u, 'a name of up to 100 characters') },
      fields:          { label: 'Field order',      type: textLike(/^\d{1,2}([ ,]{1,3}\d{1,2}){0,30}$/, 'field numbers, as in 2 1 3 4'), isOptional: true },
      delimiter:       { label: 'Delimiter',        type: choiceOf(...Object.keys(delimiters)), isOptional: true },
      impliedDecimals: { label: 'Implied decimals', type: valueTypes.yesOrNo, isOptional: true },
    },
    key: ['filer'],
    initial: [],
    check: ({ fields }) => (fields ? checkFields(fields, layout, dispensable) : undefined),
  };
}

export function arrangementOf(saved: Configuration | undefined, layout: RowLayout): Arrangement {
  if (!saved) return {};
  const keys = Object.keys(layout.columns);
  const order = numbersIn(saved.fields, layout).flatMap((number) => keys[number - 1] ?? []);
  return {
    order: order.length > 0 ? order : undefined,
    separator: delimiters[saved.delimiter],
    hasImpliedDecimals: saved.impliedDecimals === 'yes',
  };
}

export function configurationFor(
  filer: string | undefined,
  saved: readonly Configuration[],
): Configuration | undefined {
  const name = filer?.trim().toUpperCase();
  return saved.find((each) => each.filer === name);
}

/** A filer's name may be mistyped. No other filer is suggested, as the sender reads this. */
export function checkFiler(filer: string | undefined, saved: readonly Configuration[]): Finding[] {
  if (!filer || saved.length === 0 || configurationFor(filer, saved)) return [];
  const message = `The filer ${quote(filer)} has no saved configuration, so the file is read in the guide's order, with no implied decimals. Check the name, or ask the agency to save one.`;
  return [toFinding(rules['no-configuration'], problemOnLine(null, message))];
}

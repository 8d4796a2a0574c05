import { stringify } from 'csv-stringify/browser/esm/sync';
import type { ShownValue } from '../shown-value';
import { startsLikeFormula, type Sheet } from './sheet';

const byteOrderMark = '\uFEFF';

/** A CSV has no types, so an apostrophe is all that can mark text. A number keeps its minus sign. */
function fieldOf({ kind, value }: ShownValue): string {
  return kind === 'text' && startsLikeFormula(value) ? `'${value}` : value;
}

export function startSheet(headers: readonly string[]): Sheet {
  const parts = [byteOrderMark];
  const add: Sheet['add'] = (rows) => {
    const records = rows.map((row) => row.map(fieldOf));
    parts.push(stringify(records, { record_delimiter: 'windows', quoted_match: /[\r\n;\t]/ }));
  };
  add([headers.map((value) => ({ kind: 'text', value }))]);
  return { add, finish: () => new Blob(parts, { type: 'text/csv;charset=utf-8' }) };
}

import { isIsoDate, maskLongNumbers, printable, type Field, type Line } from '@fisc/formats';
import type { ReturnFact } from '../items.js';
import { showDate } from './field-types.js';

/** A field as text for staff. Whatever could be a TIN is masked where the field is free text. */
export function wordsIn(field: Field<unknown>, line: Line): string {
  const words = printable(field.raw(line)).trim();
  return field.privacy === 'public' ? words : maskLongNumbers(words);
}

const answers: Readonly<Record<string, string>> = { Y: 'Yes', X: 'Yes', N: 'No' };

/** What some fields say, leaving out those that are blank, faulty or sensitive. */
export function factsOf(fields: readonly Field<unknown>[], line: Line): ReturnFact[] {
  return fields.flatMap((field) => {
    const value = field.privacy === 'sensitive' ? null : field.read(line);
    if (typeof value !== 'string' || value.trim() === '') return [];
    const answer = field.length === 1 && field.type.expected ? answers[value] : undefined;
    const shown = answer ?? (isIsoDate(value) ? showDate(value) : wordsIn(field, line));
    return [{ label: field.name, value: shown }];
  });
}

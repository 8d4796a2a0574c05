import { rule, type Columns, type Row, type Rule } from '@fisc/formats';
import type { IsoDate } from '../items.js';
import { shared } from './columns.js';

/** Penalties and interest run to this date, so a slip in its year is worth a word. */
export function submittedByToday<
  Defined extends Columns & { submittedDate: typeof shared.submittedDate },
>(today: IsoDate): Rule<Row<Defined>> {
  return rule('csv.future-date', 'warning', (row) => {
    const { submittedDate } = row.values;
    if (typeof submittedDate !== 'string' || submittedDate <= today) return undefined;
    const message = `submitted_date is ${submittedDate}, which is after today. Check it.`;
    return row.problem(shared.submittedDate, message);
  });
}

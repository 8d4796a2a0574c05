import { missouriFile } from '../support/ledger.js';

let fileCount = 0;

/** A Missouri file of credits that is no repeat of another. */
export function credits(effectiveDate, payments) {
  const createdAt = `${10 + Math.floor(++fileCount / 60)}${`${fileCount % 60}`.padStart(2, '0')}`;
  return missouriFile(payments, { createdOn: effectiveDate, createdAt, effectiveDate });
}

const overwrite = (line, column, text) =>
  line.slice(0, column - 1) + text + line.slice(column - 1 + text.length);

/** The same entries as debits, changed by NACHA's own columns. */
export function debits(effectiveDate, payments, { description = 'REVERSAL', companyId } = {}) {
  const withCompany = (line, column) => (companyId ? overwrite(line, column, companyId) : line);
  const totalsSwapped = (line, column) =>
    overwrite(
      line,
      column,
      line.slice(column + 11, column + 23) + line.slice(column - 1, column + 11),
    );
  const changes = {
    5: (line) => withCompany(overwrite(overwrite(line, 2, '225'), 54, description.padEnd(10)), 41),
    6: (line) => overwrite(line, 2, '27'),
    8: (line) => withCompany(totalsSwapped(overwrite(line, 2, '225'), 21), 45),
    9: (line) => totalsSwapped(line, 32),
  };
  return credits(effectiveDate, payments).replace(
    /^.+$/gm,
    (line) => changes[line[0]]?.(line) ?? line,
  );
}

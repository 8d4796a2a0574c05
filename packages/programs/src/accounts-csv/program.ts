import { rule, type Row } from '@fisc/formats';
import { taxTypeIsKnown } from '../csv/columns.js';
import { csvProgram } from '../csv/program.js';
import type { Registration } from '../items.js';
import { sampleRows } from './sample.js';
import { accounts } from './table.js';

type AccountRow = Row<typeof accounts.columns>;

const zipHasItsZeros = rule<AccountRow>('accounts.zip', 'warning', (row) => {
  if (!/^\d{3,4}$/.test(row.values.zip ?? '')) return undefined;
  return row.problem(
    accounts.columns.zip,
    'The ZIP code is short: a spreadsheet may have dropped a leading zero. Format it as text.',
  );
});

function addressOf({ values: { street, city, state, zip } }: AccountRow): Registration['address'] {
  if (!street && !city && !state && !zip) return null;
  return { street: street ?? '', city: city ?? '', state: state ?? '', zip: zip ?? '' };
}

function registrationOf(row: AccountRow): Registration | null {
  const { accountNumber, name, tin, taxType, filingFrequency, status } = row.values;
  if (!accountNumber || !name || !tin || !taxType || !filingFrequency) return null;
  return { accountNumber, name, tin, taxType, filingFrequency, address: addressOf(row), status };
}

export const accountsCsv = csvProgram({
  id: 'accounts-csv',
  name: 'Accounts',
  description: 'Registers or updates tax accounts from a CSV or xlsx file.',
  table: accounts,
  prepare: ({ taxTypes }) => ({
    rules: [taxTypeIsKnown(taxTypes), zipHasItsZeros],
    toItem(row, errors) {
      const registration = errors.length > 0 ? null : registrationOf(row);
      const outcome = registration ? 'accepted' : 'rejected';
      return {
        kind: 'registration',
        line: row.line,
        lastLine: row.lastLine,
        outcome,
        registration,
      };
    },
  }),
  sampleRows,
});

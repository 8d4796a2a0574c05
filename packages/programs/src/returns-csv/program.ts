import { column, date, money, oneOf, rule, table, type Row } from '@fisc/formats';
import { periodEndAliases, shared, taxTypeIsKnown } from '../csv/columns.js';
import { csvProgram } from '../csv/program.js';
import { submittedByToday } from '../csv/submitted-date.js';
import type { ReturnItem } from '../items.js';
import type { Finding } from '../program.js';
import { sampleRows } from './sample.js';

// prettier-ignore
const amended = oneOf(['true', 'false', 'replace', 'add'], {
  yes: 'true',  y: 'true',  1: 'true',  x: 'true', amended: 'true',
  no:  'false', n: 'false', 0: 'false', original: 'false',
  replaces: 'replace', adds: 'add',
});

const filings = { true: 'replaces', false: 'original', replace: 'replaces', add: 'adds' } as const;

// prettier-ignore
const returns = table('Return', {
  accountNumber: shared.accountNumber,
  taxType:       shared.taxType,
  periodEnd:     column('period_end', date,    'required', periodEndAliases),
  submittedDate: shared.submittedDate,
  taxDue:        column('tax_due',    money,   'required', ['amount due', 'total tax due']),
  amended:       column('amended',    amended, 'optional', ['amendment', 'is amended']),
});

type ReturnRow = Row<typeof returns.columns>;

/** Only an amendment that adds to what was filed can lower the tax. */
const taxIsNotNegative = rule<ReturnRow>('returns.negative-tax', 'holds-item', (row) => {
  if ((row.values.taxDue ?? 0n) >= 0n || row.values.amended === 'add') return undefined;
  return row.problem(
    returns.columns.taxDue,
    'tax_due is below zero. Give the whole tax, or write add under amended to lower it by this much.',
  );
});

function toItem({ line, lastLine, values }: ReturnRow, errors: readonly Finding[]): ReturnItem {
  const { accountNumber, taxType, periodEnd, submittedDate, taxDue } = values;
  const filing = filings[values.amended ?? 'false'];
  return {
    kind: 'return',
    line,
    lastLine,
    outcome: errors.length > 0 ? 'rejected' : 'accepted',
    taxpayerId: accountNumber,
    taxType,
    taxTypeCode: null,
    periodEnd,
    submittedDate,
    return: taxDue === null ? null : { form: 'Return', taxDue, filing, lines: [] },
  };
}

export const returnsCsv = csvProgram({
  id: 'returns-csv',
  name: 'Returns',
  description: 'Files original and amended returns from a CSV or xlsx file.',
  table: returns,
  total: 'taxDue',
  prepare: ({ taxTypes, today }) => ({
    rules: [taxTypeIsKnown(taxTypes), taxIsNotNegative, submittedByToday(today)],
    toItem,
  }),
  sampleRows,
});

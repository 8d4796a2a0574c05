// A program for a county's spreadsheet of the permit fees that it has collected for the agency.
import { column, date, formatMoney, identifier, money, rule, table, type Row } from 'fisc/formats';
import { csvProgram, Random } from 'fisc/programs';
import type { Finding, PaymentItem, Program, SampleOptions } from 'fisc/programs';

// 1. The layout. The reader, the writer, the checks of each cell and the row's type come from it.
// prettier-ignore
const fees = table('Fee', {
  permit: column('permit_number', identifier, 'required', ['permit']),
  fee:    column('fee',           money,      'required'),
  paidOn: column('paid_on',       date,       'required'),
});

type FeeRow = Row<typeof fees.columns>;

// 2. The rules. A value is null where its cell could not be read, which is reported already.
const feeIsPositive = rule<FeeRow>('fees.amount', 'holds-item', (row) => {
  if (row.values.fee === null || row.values.fee > 0n) return undefined;
  return row.problem(fees.columns.fee, 'fee must be more than zero.');
});

// 3. The items, which are all that intake knows. Money that cannot be placed goes to suspense.
function toItem(row: FeeRow, errors: readonly Finding[], today: string): PaymentItem {
  const { permit, fee, paidOn } = row.values;
  const isMoney = fee !== null && fee > 0n;
  const fault = isMoney ? errors[0] : undefined;
  return {
    kind: 'payment',
    line: row.line,
    lastLine: row.lastLine,
    outcome: !isMoney ? 'rejected' : fault ? 'suspense' : 'accepted',
    fault: fault ? { reason: 'unidentified', detail: fault.message } : null,
    taxpayerId: permit,
    taxType: 'permit-fee',
    taxTypeCode: null,
    // With no period named, the oldest debt is paid first.
    periodEnd: null,
    amount: fee,
    method: 'local',
    submittedDate: paidOn ?? today,
    paymentType: 'return',
    payerName: null,
    traceNumber: null,
    dln: null,
    voucherNumber: null,
    billNumber: null,
    return: null,
  };
}

// 4. Made-up rows, the same for the same seed.
function* sampleRows({ count, seed }: SampleOptions): Generator<Parameters<typeof fees.write>[0]> {
  const random = new Random(seed);
  for (let number = 1; number <= count; number++) {
    const fee = formatMoney(random.cents(50_000));
    yield { permit: `P-${1000 + number}`, fee, paidOn: '2026-01-15' };
  }
}

export const permitFees: Program = {
  ...csvProgram({
    id: 'permit-fees',
    name: 'Permit fees',
    description: 'Fees that a county has collected, as CSV or xlsx.',
    table: fees,
    total: 'fee',
    prepare: ({ today }) => ({
      rules: [feeIsPositive],
      toItem: (row, errors) => toItem(row, errors, today),
    }),
    sampleRows,
  }),
  taxTypes: [{ slug: 'permit-fee', name: 'Permit fee' }],
  accountField: fees.columns.permit.name,
};

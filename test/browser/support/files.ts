import { writeMoTxp, type MoTxpPayment } from '@fisc/programs';

export function accountsCsv(...rows: string[]) {
  return ['account_number,name,tin,tax_type,filing_frequency', ...rows, ''].join('\n');
}

let files = 0;

/** A Missouri file of 02/13/2013 that repeats no other. A payment says only how it differs. */
export function achFile(payments: Partial<MoTxpPayment>[]) {
  const usual = {
    taxpayerId: '24681357',
    name: 'BLUFF CITY TOOLS',
    taxTypeCode: '0115P',
    periodEnd: '2013-01-31',
    amount: 100n,
  };
  const day = '2013-02-13';
  const createdAt = `09${String(files++).padStart(2, '0')}`;
  return [
    ...writeMoTxp({
      createdOn: day,
      createdAt,
      effectiveDate: day,
      payments: payments.map((payment) => ({ ...usual, ...payment })),
    }),
  ].join('');
}

export const bluffCity = accountsCsv(
  '24681357,Bluff City Tools,000450001,withholding,monthly',
  '24681357,Bluff City Tools,000450001,sales,monthly',
);

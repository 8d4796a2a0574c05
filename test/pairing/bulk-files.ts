import { writeBai2 } from '@fisc/programs';

/** Each voucher is a trust and its dollars for the state, the city and Yonkers. */
export function voucherFile(vouchers, { filerId = '0042', quarter = 3 } = {}) {
  const rows = vouchers.map(([trust, state, city = 0, yonkers = 0]) =>
    [filerId, trust, 2026, quarter, state, city, yonkers, state + city + yonkers].join(),
  );
  const header =
    'filer_id,trust_id,tax_year,quarter,state_amount,city_amount,yonkers_amount,total_amount';
  return [header, ...rows, ''].join('\n');
}

let serial = 0;

/** A day's statement. Each wire is its dollars, its count of vouchers, and perhaps its filer. */
export function statementOf(date, wires, more = {}) {
  const transactions = wires.map(([dollars, count, filerId = '0042']) => ({
    type: 'wire',
    amount: BigInt(dollars) * 100n,
    reference: `W${date}-${dollars}-${filerId}`,
    text: `ORG=ELM TRUST CO OBI=*ET*NYS ESTIMATED TAX*${filerId}*  *${`${count}`.padStart(6, '0')}*${`${dollars}`.padStart(12, '0')}`,
  }));
  const accounts = [{ accountNumber: '5550001', transactions }];
  return [...writeBai2({ date, fileNumber: ++serial, accounts, ...more })].join('');
}

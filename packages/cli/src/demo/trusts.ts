import type { IsoDate } from '@fisc/db';
import type { Registration, writeObi } from '@fisc/programs';
import type { DemoFile } from './hands.js';

const filerId = '0042';

/** Each trust's dollars for the state, the city and Yonkers. */
const trusts = [
  ['Ashgrove Family Trust', 4200, 1150, 0],
  ['Birchfield Marital Trust', 7800, 0, 0],
  ['Cedarholm Charitable Trust', 1350, 0, 210],
  ['Fernleigh Children’s Trust', 2600, 940, 0],
] as const;

const numberOf = (index: number): string => `${61_002_000 + index}`;

export function trustAccounts(): Registration[] {
  return trusts.map(([name], index) => ({
    ...{ accountNumber: numberOf(index), name, tin: `09000200${index}` },
    ...{ taxType: 'fiduciary', filingFrequency: 'annual', address: null, status: null },
  }));
}

/** A trust company's estimates for this quarter, and what the wire that pays them must say. */
export function voucherFile(day: IsoDate): {
  file: DemoFile;
  advice: Parameters<typeof writeObi>[0];
} {
  const period = [day.slice(0, 4), Math.ceil(Number(day.slice(5, 7)) / 3)];
  const totals = trusts.map(([, state, city, yonkers]) => state + city + yonkers);
  const rows = trusts.map(([, ...dollars], index) =>
    [filerId, numberOf(index), ...period, ...dollars, totals[index]].join(),
  );
  const header =
    'filer_id,trust_id,tax_year,quarter,state_amount,city_amount,yonkers_amount,total_amount';
  const statedAmount = BigInt(totals.reduce((sum, each) => sum + each)) * 100n;
  return {
    file: { name: 'elm-trust-vouchers.csv', receivedOn: day, text: [header, ...rows].join('\n') },
    advice: { filerId, voucherCount: trusts.length, statedAmount },
  };
}

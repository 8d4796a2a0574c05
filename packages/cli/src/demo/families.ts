import type { Registration } from '@fisc/programs';
import { registerFilingCodes } from './filing-codes.js';
import type { DemoHands } from './hands.js';
import { arrivalOf, recastSample, type Recasting } from './samples.js';
import { setTables } from './tables.js';

const stores = { count: 12, seed: 2, cast: 1, trades: ['Deli Inc', 'Books LLC', 'Cycle Shop Co'] };
const estates = { count: 6, seed: 2, cast: 2 };
const employers = { count: 8, seed: 2, cast: 3, trades: ['Seed Co', 'Implement Inc', 'Grain LLC'] };
/** A 9 leaves an IFTA license's check digit as it is. */
const carriers = { count: 6, seed: 2, cast: 9, trades: ['Trucking Inc', 'Haulers LLC'] };

/** Each is a program, its file's name, how many banking days ago it came, and whom it tells of. */
// prettier-ignore
const files: readonly (readonly [string, string, number, Recasting])[] = [
  ['il-tobacco',            'tp1-returns.txt',        9, { count: 6, seed: 6, cast: 5, trades: ['Tobacco Co', 'Wholesale Inc'] }],
  ['ia-deposit',            'iowa-deposits.csv',      8, employers],
  ['ia-return',             'iowa-returns.csv',       6, employers],
  ['ia-vsp',                'iowa-summaries.csv',     6, employers],
  ['tx-ifta-813',           'texas-56-101.edi',       5, { count: 4, seed: 4, cast: 6, trades: ['Van Lines LLC', 'Carriers Inc'] }],
  ['ny-ifta',               'ifta-returns.txt',       4, carriers],
  ['il-eft',                'illinois-posting.txt',   4, { count: 9, seed: 5, cast: 7, trades: ['Foundry Inc', 'Outfitters LLC'] }],
  ['ct-os114',              'os114-batch.txt',        3, { count: 8, seed: 2, cast: 8, trades: ['Marina LLC', 'Antiques Co', 'Diner Inc'] }],
  ['ny-estate',             'estate-forms.txt',       3, estates],
  ['ny-sales',              'sales-payment-data.txt', 3, stores],
  ['ny-sales-advice',       'sales-advice.txt',       3, stores],
  ['ny-estate-adjustments', 'estate-adjustments.txt', 1, { ...estates, count: 2 }],
  // Its recap has not come, so it waits.
  ['ny-sales-adjustments',  'sales-adjustments.txt',  1, { ...stores, count: 3 }],
];

export function familyAccounts(): Registration[] {
  return files.flatMap(([program, , , recasting]) => recastSample(program, recasting).accounts);
}

/** The returns and bank files of Illinois, Iowa, Texas, New York and Connecticut. */
export async function addFamilies(hands: DemoHands): Promise<void> {
  const { today, ago, send } = hands;
  await setTables(hands, 'il-tobacco', { rates: [{ percent: '18' }] });
  await setTables(hands, 'ct-os114', { rates: [{ percent: '5' }] });
  await registerFilingCodes(hands);
  for (const [program, name, daysAgo, recasting] of files) {
    const { text } = recastSample(program, recasting);
    await send({ name, program, text, receivedOn: arrivalOf(ago(daysAgo), today) });
  }
}

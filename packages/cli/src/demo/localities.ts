import { advanceExports } from '@fisc/exchange';
import type { Registration } from '@fisc/programs';
import type { DemoHands } from './hands.js';
import { recastSample } from './samples.js';
import { setTables } from './tables.js';

const trades = ['Feed & Seed LLC', 'Catfish House Inc', 'Tractor Co'];
const filers = { count: 9, seed: 8, cast: 4, trades };

export function localAccounts(): Registration[] {
  return recastSample('al-local', filers).accounts;
}

/** Alabama's returns, whose debits then go through the demo's debit cycle. */
export async function addLocalReturns(hands: DemoHands): Promise<void> {
  await setTables(hands, 'al-local', {
    localities: [
      { code: '7901', name: 'Alder County', kind: 'county', administrator: 'STATE' },
      { code: '9901', name: 'Cedar Point', kind: 'city', administrator: 'SELF' },
      { code: '9902', name: 'Birchfield', kind: 'city', administrator: 'STATE' },
    ],
    rates: [
      { locality: '7901', taxType: 'ST', rateType: 'GENER', rate: '2' },
      { locality: '9901', taxType: 'ST', rateType: 'GENER', rate: '3' },
      { locality: '9902', taxType: 'CU', rateType: 'MACH', rate: '1.5' },
    ],
    penalties: [{ filingPercent: '10', filingMinimum: '50', paymentPercent: '10' }],
    interest: [{ annualPercent: '7' }],
  });
  const { text } = recastSample('al-local', filers);
  const receivedOn = hands.ago(4);
  await hands.send({ name: 'alabama-returns.csv', program: 'al-local', receivedOn, text });
}

/** Each day's files for the city that administers its own taxes, since those returns came. */
export async function writeLocalExports({ today, ago, ledgerOn }: DemoHands): Promise<void> {
  for (const day of [ago(4), today]) await advanceExports(ledgerOn(day, '17:00'));
}

import { addMonths, withDay } from '@fisc/ledger';
import { bytesSource, programs, sampleTaxpayer, writeAccounts } from '@fisc/programs';
import type { Program, Registration } from '@fisc/programs';
import { familyAccounts } from './families.js';
import { fuelAccounts } from './fuel.js';
import type { DemoHands } from './hands.js';
import { localAccounts } from './localities.js';
import { demoAccounts, firstWithHistory } from './taxpayers.js';
import { trustAccounts } from './trusts.js';

/** As the console's sample files have them. */
const sampleOptions = { count: 10, seed: 1 };

/** A TXP sample lists no accounts, so they are read from its payments. */
async function payersIn(program: Program): Promise<Registration[]> {
  const text = [...program.sample(sampleOptions)].join('');
  const taxpayers = Array.from({ length: firstWithHistory }, (_, index) => sampleTaxpayer(index));
  const payers: Registration[] = [];
  for await (const { items } of program.read(bytesSource(text), { today: '2026-12-31' })) {
    for (const item of items) {
      if (item.kind !== 'payment' || !item.taxType || !item.taxpayerId) continue;
      const { taxType, taxpayerId, payerName } = item;
      const payer = taxpayers.find(({ name }) => name.toUpperCase().slice(0, 22) === payerName);
      if (!payer) continue;
      payers.push({
        ...{ ...payer, taxType, address: null, status: null },
        accountNumber: item.tin ? payer.accountNumber : taxpayerId.replace(/^0+/, ''),
        filingFrequency: taxType === 'unemployment' ? 'quarterly' : 'monthly',
      });
    }
  }
  return payers;
}

/** Those that the sample files name, so that each can be posted. */
async function sampleFileAccounts(): Promise<Registration[]> {
  const all: Registration[] = [];
  for (const program of programs) {
    if (program.txp) all.push(...(await payersIn(program)));
    all.push(...(program.sampleAccounts?.(sampleOptions) ?? []));
  }
  return all;
}

/**
 * Keeps the first account with each number. Some files find an account by its TIN alone, so where
 * a business would have a second of one tax type, that goes to a sister company.
 */
function distinct(accounts: readonly Registration[]): Registration[] {
  const kept = new Map<string, Registration>();
  const holders = new Set<string>();
  for (const account of accounts) {
    const { taxType, accountNumber, tin, name } = account;
    if (kept.has(`${taxType} ${accountNumber}`)) continue;
    const sister = { tin: `079${tin.slice(3)}`, name: name.replace(/ \w+$/, ' Holdings$&') };
    const isSecond = holders.has(`${taxType} ${tin}`);
    kept.set(`${taxType} ${accountNumber}`, isSecond ? { ...account, ...sister } : account);
    holders.add(`${taxType} ${tin}`);
  }
  return [...kept.values()];
}

export async function registerDemoAccounts({ today, send }: DemoHands): Promise<void> {
  const missouri = demoAccounts().map(
    ({ number, name, tin, taxType, frequency, address: [street, city, zip] }): Registration => ({
      ...{ accountNumber: number, name, tin, taxType, filingFrequency: frequency, status: null },
      address: { street, city, state: 'MO', zip },
    }),
  );
  const others = [...familyAccounts(), ...fuelAccounts(), ...localAccounts(), ...trustAccounts()];
  const accounts = distinct([...missouri, ...others, ...(await sampleFileAccounts())]);
  const receivedOn = withDay(addMonths(today, -13), 1);
  await send({ name: 'accounts.csv', receivedOn, text: [...writeAccounts(accounts)].join('') });
}

import type { IsoDate } from '@fisc/db';
import { addDays, withDay } from '@fisc/ledger';
import type { Registration } from '@fisc/programs';
import type { DemoHands } from './hands.js';
import { arrivalOf, recastSample } from './samples.js';
import { setTables } from './tables.js';

/** With this seed, the sample is of November 2026. */
const michigan = { count: 8, seed: 12, cast: 1 };
const others = [
  ['va-fuel-813', 'virginia-fuel.edi', { count: 3, seed: 11, cast: 2 }],
  ['in-fuel-813', 'INFTPRD.ANCH.1.txt', { count: 3, seed: 11, cast: 3 }],
] as const;

export function fuelAccounts(): Registration[] {
  return [
    ...recastSample('mi-fuel', michigan).accounts,
    ...others.flatMap(([program, , recasting]) => recastSample(program, recasting).accounts),
  ];
}

/** Michigan's reports for the month before a day, with loads on which they disagree. */
function michiganReports(day: IsoDate): string {
  const [year, month, last] = addDays(withDay(day, 1), -1).split('-');
  const records = recastSample('mi-fuel', michigan)
    .text.replaceAll('*11302026*', '*END*')
    .replace(/\*11(\d\d)2026\*/g, `*${month}$1${year}*`)
    .replaceAll('*END*', `*${month}${last}${year}*`)
    .replace(/\*20261210(?=\d{6}$)/gm, `*${day.replaceAll('-', '')}`)
    .split('\n');
  const suppliers = records.filter((record) => record.startsWith('MI*A*O*SU*'));
  const leftOut = [suppliers[1], suppliers[9]];
  const short = [suppliers[3], suppliers[7]];
  // A record ends with its net, gross and billed gallons, and its postmark.
  const understate = (record: string): string =>
    record.replace(/\*\d{4}(?=(\*\d{4}){0,2}\*\d{14}$)/g, (field) => `*${+field.slice(1) - 450}`);
  return records
    .filter((record) => !leftOut.includes(record))
    .map((record) => (short.includes(record) ? understate(record) : record))
    .join('\n');
}

export async function addFuelReports(hands: DemoHands): Promise<void> {
  const { today, ago, send } = hands;
  await setTables(hands, 'mi-fuel', { rates: [{ schedule: '5', rate: '0.31' }] });
  const text = michiganReports(ago(2));
  await send({ name: 'michigan-fuel.txt', program: 'mi-fuel', receivedOn: ago(2), text });
  for (const [program, name, recasting] of others) {
    const receivedOn = arrivalOf(ago(7), today);
    await send({ name, program, receivedOn, text: recastSample(program, recasting).text });
  }
}

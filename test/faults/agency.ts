import { renameSync, writeFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { addApiKey } from '@fisc/api';
import * as exchange from '@fisc/exchange';
import { momentOf } from '@fisc/ledger';
import { deskOf, originator } from '../debits/desk.js';
import { clerk, missouriFile, Office } from '../support/ledger.js';
import { addPartner } from '../support/partners.js';

export const accountNumbers = Array.from({ length: 200 }, (_, at) => `${55_500_000 + at}`);

/** Those of September 2026. */
export const bankingDays = [1, 2, 3, 4, 8, 9, 10, 11, 14, 15, 16, 17, 18, 21, 22, 23, 24, 25].map(
  (day) => `2026-09-${`${day}`.padStart(2, '0')}`,
);

/** The clock of the processes that are started with its `env`. It begins on August 31, 2026. */
export function shiftedClock(path) {
  const moveTo = (day) => {
    writeFileSync(`${path}.new`, `${momentOf(`${day}T10:00`, 'America/Chicago') - Date.now()}`);
    renameSync(`${path}.new`, path);
  };
  moveTo('2026-08-31');
  const preload = new URL('shifted-clock.js', import.meta.url);
  return { moveTo, env: { CLOCK_SHIFT_FILE: path, NODE_OPTIONS: `--import=${preload}` } };
}

/** An agency with accounts, a clerk's key, a bank that sends files, and two debits for each day. */
export async function openAgency(database, debitDays) {
  const queue = await exchange.startQueue(database);
  const details = { code: 'MO', programs: ['mo-txp'] };
  const agency = await exchange.createAgency(database, details, { author: clerk });
  const desk = deskOf(new Office({ database, queue }, agency)).on('2026-08-24');
  const rows = accountNumbers.map((number) => `${number},Filer,0${number},withholding,monthly`);
  await desk.send(['account_number,name,tin,tax_type,filing_frequency', ...rows].join('\n'));
  const bank = await addPartner(desk, 'BANK1', ['mo-txp'], { kind: 'BANK' });
  await bank.move('PRODUCTION');

  await desk.act(exchange.setAchOriginator, originator);
  const { accountId } = await desk.enrol('1001');
  await desk.runOn('2026-08-24T19:00');
  desk.on('2026-08-31');
  const debitCents = [];
  for (const day of debitDays.flatMap((each) => [each, each])) {
    debitCents.push(100 * (debitCents.length + 1));
    await desk.schedule(accountId, `${debitCents.length}.00`, day);
  }
  await queue.stop();
  const key = await addApiKey(database, agency, { role: 'revenue' });
  return {
    desk,
    debitCents,
    asClerk: { authorization: `Bearer ${key}` },
    asBank: { authorization: `Basic ${btoa(`${bank.login}:${bank.passwords.PRODUCTION}`)}` },
  };
}

/** A file of payments, each `[account number, cents]`, that is no repeat of another serial's. */
export function paymentFile(serial, payments) {
  const [minute, round] = [serial % 1440, Math.floor(serial / 1440)];
  const twoDigits = (number) => `${Math.floor(number)}`.padStart(2, '0');
  return missouriFile(
    payments.map(([taxpayerId, cents]) => ({
      taxpayerId,
      amount: BigInt(cents),
      periodEnd: '2026-07-31',
    })),
    {
      ...{ createdOn: '2026-08-28', effectiveDate: '2026-08-28' },
      createdAt: twoDigits(minute / 60) + twoDigits(minute % 60),
      modifier: (10 + round).toString(36).toUpperCase(),
    },
  );
}

/** The amount of every debit that the bank is asked for, read from the files' own columns. */
export async function centsAskedOfBank(ledger) {
  const cents = [];
  for (const { id } of await ledger.db.outboundFile.findMany()) {
    const lines = (await text(exchange.outboundBytes(ledger, id))).split('\n');
    const entries = lines.filter((line) => line.startsWith('627'));
    cents.push(...entries.map((entry) => Number(entry.slice(29, 39))));
  }
  return cents.sort((a, b) => a - b);
}

import { toDateColumn } from '@fisc/db';
import { addDays, isBankingDay, rollForward, setSetting } from '@fisc/ledger';
import { writeBai2, writeMoTxp, type Bai2Transaction } from '@fisc/programs';
import type { DemoHands } from './load.js';
import { demoAccounts } from './taxpayers.js';

/** New filers' tests, and that day's bank statement, with two wires and a deposit that nobody keyed. */
export async function addDemoCredits({ today, act, send, ledgerOn }: DemoHands): Promise<void> {
  const day = rollForward(addDays(today, -6), isBankingDay);
  const periodEnd = addDays(`${day.slice(0, 8)}01`, -1);
  const [first, second] = demoAccounts().filter(({ taxType }) => taxType === 'withholding');
  if (!first || !second) return;

  const test = { taxTypeCode: '0115P', periodEnd, amount: 0n, prenote: true };
  const payments = [
    { ...test, taxpayerId: first.number, name: first.name },
    { ...test, taxpayerId: '29990001', name: 'Sycamore Pottery' },
    { ...test, taxpayerId: second.number, name: second.name, amount: 1n, prenote: false },
  ];
  const tests = writeMoTxp({ createdOn: day, effectiveDate: day, modifier: 'T', payments });
  await send({ name: `ach-tests-${day}.ach`, receivedOn: day, text: [...tests].join('') });

  const value = { time: '14:00', zone: 'America/Chicago' };
  await act(
    day,
    setSetting,
    { name: 'wireCutOff', effectiveFrom: '2000-01-01', value },
    'Agreed with the bank',
  );

  const deposited = async (
    ...methods: ('CHECK' | 'ACH_CREDIT' | 'ACH_DEBIT')[]
  ): Promise<bigint> => {
    const where = { depositDate: toDateColumn(day), method: { in: methods }, amount: { gt: 0 } };
    const { _sum } = await ledgerOn(day).db.remittance.aggregate({ where, _sum: { amount: true } });
    return _sum.amount ?? 0n;
  };
  const txp = `TXP*${first.number}*0115P*${periodEnd.slice(2).replaceAll('-', '')}*T*1850000\\`;
  const transactions: Bai2Transaction[] = [
    { type: 'ach-credit', amount: await deposited('ACH_CREDIT', 'ACH_DEBIT') },
    { type: 'deposit', amount: (await deposited('CHECK')) + 12_500n },
    { type: 'wire', amount: 1_850_000n, reference: 'FW000417', time: '15:20', text: txp },
    { type: 'wire', amount: 732_000n, reference: 'FW000418', time: '10:05', text: 'STATE TAXES' },
  ];
  const statement = writeBai2({
    date: day,
    accounts: [{ accountNumber: '5550001', transactions }],
  });
  await send({
    name: `statement-${day}.bai`,
    receivedOn: addDays(day, 1),
    text: [...statement].join(''),
  });
}

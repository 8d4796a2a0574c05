import { toDateColumn, type IsoDate } from '@fisc/db';
import { addDays, setSetting, withDay } from '@fisc/ledger';
import { writeBai2, writeMoTxp, writeObi, type Bai2Transaction } from '@fisc/programs';
import type { DemoHands } from './hands.js';
import { demoFilers } from './taxpayers.js';
import { voucherFile } from './trusts.js';

const employers = (): ReturnType<typeof demoFilers> =>
  demoFilers().filter(({ taxType }) => taxType === 'withholding');

const lastMonthEnd = (day: IsoDate): IsoDate => addDays(withDay(day, 1), -1);

/** New filers' prenotes, one of which fails, and a penny test. */
export async function addFilersTests({ ago, send }: DemoHands): Promise<void> {
  const day = ago(4);
  const [first, second] = employers();
  if (!first || !second) return;
  const test = { taxTypeCode: '0115P', periodEnd: lastMonthEnd(day), amount: 0n, prenote: true };
  const payments = [
    { ...test, taxpayerId: first.number, name: first.name },
    { ...test, taxpayerId: '29990001', name: 'Sycamore Pottery' },
    { ...test, taxpayerId: second.number, name: second.name, amount: 1n, prenote: false },
  ];
  const tests = writeMoTxp({ createdOn: day, effectiveDate: day, modifier: 'T', payments });
  await send({ name: `ach-tests-${day}.ach`, receivedOn: day, text: [...tests].join('') });
}

/** The bank's lines for all that the ledger has of a day. */
async function depositsOn({ ledgerOn }: DemoHands, day: IsoDate): Promise<Bai2Transaction[]> {
  const where = { depositDate: toDateColumn(day) };
  const totals = new Map<Bai2Transaction['type'], bigint>();
  for (const { method, amount } of await ledgerOn(day).db.remittance.findMany({ where })) {
    const isAch = method.startsWith('ACH');
    if (amount < 0n && !isAch) continue;
    const type = amount < 0n ? 'ach-debit' : isAch ? 'ach-credit' : 'deposit';
    totals.set(type, (totals.get(type) ?? 0n) + (amount < 0n ? -amount : amount));
  }
  return [...totals].map(([type, amount]) => ({ type, amount }));
}

/** A week's statements. They bring three wires, and agree but for a deposit that nobody keyed. */
export async function addStatements(hands: DemoHands): Promise<void> {
  const { ago, act, send } = hands;
  const value = { time: '14:00', zone: 'America/Chicago' };
  const cutOff = { name: 'wireCutOff', effectiveFrom: ago(20), value } as const;
  await act(ago(20), setSetting, cutOff, 'Agreed with the bank');

  const vouchers = voucherFile(ago(3));
  await send(vouchers.file);
  const period = lastMonthEnd(ago(4)).slice(2).replaceAll('-', '');
  const txp = `TXP*${employers()[0]?.number}*0115P*${period}*T*1850000\\`;
  const [amount, obi] = [vouchers.advice.statedAmount, writeObi(vouchers.advice)];
  const more: Partial<Record<number, Bai2Transaction[]>> = {
    4: [
      { type: 'deposit', amount: 12_500n },
      { type: 'wire', amount: 1_850_000n, reference: 'FW000417', time: '15:20', text: txp },
      { type: 'wire', amount: 732_000n, reference: 'FW000418', time: '10:05', text: 'STATE TAXES' },
    ],
    2: [{ type: 'wire', amount, reference: 'FW000462', time: '11:40', text: obi }],
  };
  for (const daysAgo of [5, 4, 3, 2, 1]) {
    const date = ago(daysAgo);
    const transactions = [...(await depositsOn(hands, date)), ...(more[daysAgo] ?? [])];
    const statement = writeBai2({ date, accounts: [{ accountNumber: '5550001', transactions }] });
    const text = [...statement].join('');
    await send({ name: `statement-${date}.bai`, receivedOn: addDays(date, 1), text });
  }
}

import { fromDateColumn, toDateColumn, type IsoDate } from '@fisc/db';
import * as exchange from '@fisc/exchange';
import { addDays, isBankingDay, perform, withDay } from '@fisc/ledger';
import { writeBankAnswers, type BankAnswerEntry } from '@fisc/programs';
import type { DemoHands } from './hands.js';

const routingNumbers = ['123456780', '987654320', '555000115'] as const;
const portal = { id: 'demo-portal', name: 'Taxpayer portal' };

interface Payer {
  readonly accountId: bigint;
  readonly periodEnd: IsoDate;
  readonly amount: bigint;
}

/** The sellers who owe most. The choice holds if a load is taken up again. */
async function payers({ today, ledgerOn }: DemoHands): Promise<Payer[]> {
  const periods = await ledgerOn(today).db.period.findMany({
    where: {
      filingStatus: 'FILED',
      endDate: { lt: toDateColumn(addDays(today, -60)) },
      account: { taxType: { slug: 'sales' }, number: { startsWith: '2' } },
      bills: { none: {} },
    },
    orderBy: { id: 'asc' },
    include: { payments: { where: { remittance: { method: { not: 'ACH_DEBIT' } } } } },
  });
  const all = periods.map(({ accountId, endDate, totalLiabilities, payments }) => ({
    accountId,
    periodEnd: fromDateColumn(endDate),
    amount: payments.reduce((owed, { amount }) => owed - amount, totalLiabilities),
  }));
  const byAccount = new Map(
    all.toSorted((a, b) => Number(a.amount - b.amount)).map((each) => [each.accountId, each]),
  );
  return [...byAccount.values()].toSorted((a, b) => Number(b.amount - a.amount)).slice(0, 20);
}

function bankAccountOf({ accountId }: Pick<Payer, 'accountId'>): {
  routingNumber: string;
  accountNumber: string;
} {
  const routingNumber = routingNumbers[Number(accountId % 3n)] ?? routingNumbers[0];
  return { routingNumber, accountNumber: `${7_700_000_000n + accountId * 104_729n}` };
}

async function enrol(
  hands: DemoHands,
  day: IsoDate,
  { accountId }: Payer,
  index: number,
): Promise<void> {
  const { routingNumber, accountNumber: bankAccountNumber } = bankAccountOf({ accountId });
  const type = index % 5 === 4 ? 'SAVINGS' : 'CHECKING';
  const holderType = index % 7 === 6 ? 'INDIVIDUAL' : 'BUSINESS';
  const details = { accountId, routingNumber, bankAccountNumber, type, holderType } as const;
  const { secret: pin } = await hands.act(day, exchange.enrol, details, 'Signed authorization');
  if (!pin || index % 8 !== 0) return;

  // The ninth forgets the PIN, and tries three others.
  for (const [tries, tried] of (index === 8 ? ['1111', '2222', '3333'] : [pin]).entries()) {
    const request = {
      author: portal,
      reason: 'First use',
      idempotencyKey: `pin ${index} ${tries}`,
    };
    const change = { accountId, pin: tried, newPin: '2468' };
    await perform(hands.ledgerOn(day), exchange.changePin, change, request);
  }
}

/** The daily job's work: at the start of each day, and at its cut-off. */
async function runDays(hands: DemoHands, from: IsoDate, until: IsoDate): Promise<void> {
  for (let day = from; day < until; day = addDays(day, 1)) {
    if (!isBankingDay(day)) continue;
    for (const time of ['00:00', '19:00'])
      await exchange.advanceDebitCycle(hands.ledgerOn(day, time));
  }
}

/** Two returns and a change notice for the first debits, and a return of the last prenote. */
async function sendAnswers(hands: DemoHands, day: IsoDate): Promise<void> {
  const { db } = hands.ledgerOn(day);
  const debits = await db.debit.findMany({
    where: { transmissionId: null },
    orderBy: { id: 'asc' },
    take: 3,
    include: { account: true },
  });
  const { enrolment, ...prenote } = await db.enrolmentEvent.findFirstOrThrow({
    where: { kind: 'PRENOTE_SENT' },
    orderBy: { enrolmentId: 'desc' },
    include: { enrolment: { include: { account: true } } },
  });
  const said = [
    { returnCode: 'R01' },
    { returnCode: 'R02' },
    { change: { code: 'C01', corrected: { accountNumber: '7700424242' } } },
    { returnCode: 'R03', prenote: true },
  ];
  const answers = [...debits, { ...enrolment, ...prenote, amount: 0n }].map(
    (entry, index): BankAnswerEntry => ({
      ...bankAccountOf(entry),
      ...said[index],
      originalTrace: entry.traceNumber ?? '',
      amount: entry.amount,
      name: entry.account.name,
    }),
  );
  const text = [...writeBankAnswers({ createdOn: day, effectiveDate: day, answers })].join('');
  await hands.send({ name: `ach-returns-${day}.ach`, receivedOn: day, text });
}

/** This month's estimates: some go to the bank today, one is canceled, and the rest wait. */
async function scheduleAhead(
  { today, act }: DemoHands,
  day: IsoDate,
  some: readonly Payer[],
): Promise<void> {
  for (const [index, { accountId }] of some.entries()) {
    const debit = {
      accountId,
      periodEnd: withDay(today, 31),
      amount: 45_000n + 12_575n * BigInt(index),
      settlementDate: exchange.bankingDayAfter(today, 1 + 3 * (index % 4)),
      paymentType: 'ESTIMATED',
    } as const;
    const { debitId = 0n } = await act(day, exchange.scheduleDebit, debit, 'Asked by telephone');
    if (index === 1) await act(day, exchange.cancelDebit, { debitId }, 'Paid by check instead');
  }
}

export async function setOriginator({ ago, act }: DemoHands): Promise<void> {
  const bank = { bankRoutingNumber: '999999992', bankName: 'Demo Bank', effectiveFrom: ago(15) };
  const originator = { ...bank, companyName: 'Demo Revenue', companyId: '1990000001' };
  await act(ago(15), exchange.setAchOriginator, originator, 'Made-up bank');
}

/** Three weeks of the debit cycle, which leave enrollments and debits in every state. */
export async function addDemoDebits(hands: DemoHands): Promise<void> {
  const { today, ago, act } = hands;
  const all = await payers(hands);
  const [early, late] = [all.slice(0, -2), all.slice(-2)];
  for (const [index, payer] of early.entries()) await enrol(hands, ago(15), payer, index);
  const owing = early.slice(0, 14).filter(({ amount }) => amount > 0n);
  for (const [index, payer] of owing.entries()) {
    const settlementDate = ago(index < 6 ? 8 : 2 + (index % 5));
    await act(
      ago(15),
      exchange.scheduleDebit,
      { ...payer, settlementDate },
      'Pays what is past due',
    );
  }
  await runDays(hands, ago(15), ago(6));
  await sendAnswers(hands, ago(6));
  await runDays(hands, ago(6), ago(1));

  await scheduleAhead(hands, ago(1), early.slice(2, 12));
  for (const { accountId } of early.slice(-2, -1)) {
    await act(ago(1), exchange.endEnrolment, { accountId }, 'Business sold');
  }
  await runDays(hands, ago(1), today);
  if (isBankingDay(today)) {
    await act(today, exchange.runDebitCycle, { beforeCutOff: true }, 'The bank closes early');
  }
  for (const payer of late) await enrol(hands, today, payer, 1);
}

import { buffer } from 'node:stream/consumers';
import * as exchange from '@fisc/exchange';
import { todayOf } from '@fisc/ledger';
import { writeBankAnswers } from '@fisc/programs';
import { $, useOffices } from '../support/ledger.js';

export const originator = {
  effectiveFrom: '2000-01-01',
  bankRoutingNumber: '999999992',
  bankName: 'Capitol Trust',
  companyName: 'State Revenue',
  companyId: '1990000001',
};

export const bank = {
  routingNumber: '123456780',
  bankAccountNumber: '4400771234',
  type: 'CHECKING',
  holderType: 'BUSINESS',
};

export const day = (column) => column.toISOString().slice(0, 10);

let filesMade = 0;

/** Adds the debit desk's work to an office. */
export function deskOf(office) {
  const { db, ledger } = office;
  const desk = Object.assign(office, {
    /** The daily job. Gives what it did, in sentences. */
    run: async () => (await exchange.advanceDebitCycle(ledger)).flatMap(({ summary }) => summary),
    runOn: (time) => desk.on(time).run(),

    /** Registers an account and enrolls it. */
    async enrol(number, more) {
      const accountId = await desk.register(number);
      const { secret } = await desk.act(exchange.enrol, { ...bank, accountId, ...more });
      return { accountId, pin: secret };
    },

    request: (accountId, dollars, settlementDate, more) => ({
      ...{ accountId, settlementDate, periodEnd: '2026-07-31', amount: $(dollars) },
      ...more,
    }),
    async schedule(...request) {
      return (await desk.act(exchange.scheduleDebit, desk.request(...request))).debitId;
    },

    debit: (id) =>
      db.debit.findFirstOrThrow({
        where: { id },
        include: { bankAccount: true, remittance: true },
      }),
    enrolment: (accountId) =>
      db.enrolment.findFirstOrThrow({
        where: { accountId },
        include: { bankAccount: true, events: { orderBy: { id: 'asc' } } },
      }),
    history: async (accountId) => (await desk.enrolment(accountId)).events.map(({ kind }) => kind),

    async fileText(bankingDay) {
      const where = { fileName: `debits-${bankingDay}.ach` };
      const { id } = await db.outboundFile.findFirstOrThrow({ where });
      return (await buffer(exchange.outboundBytes(ledger, id))).toString();
    },

    /** The bank answers some debits or prenotes, in a file that is no repeat of another. */
    answer(answers, more) {
      const today = todayOf(ledger);
      const count = filesMade++;
      const file = writeBankAnswers({
        createdOn: today,
        createdAt: `${Math.floor(count / 60)}`.padStart(2, '0') + `${count % 60}`.padStart(2, '0'),
        effectiveDate: today,
        answers: answers.map(({ to, ...answer }) => ({
          originalTrace: to.traceNumber,
          amount: to.amount ?? 0n,
          prenote: !to.amount,
          routingNumber: bank.routingNumber,
          accountNumber: bank.bankAccountNumber,
          name: 'TAXPAYER',
          ...answer,
        })),
      });
      return desk.send(file, more);
    },
  });
  return desk;
}

/** Each desk opens on Monday, August 24, 2026, two weeks before Labor Day. It keeps Central Time. */
export function useDesks() {
  const openOffice = useOffices();
  return async ({ programs, hasOriginator = true, ...more } = {}) => {
    const desk = deskOf(await openOffice(programs)).on('2026-08-24');
    if (hasOriginator) await desk.act(exchange.setAchOriginator, { ...originator, ...more });
    return desk;
  };
}

/** An account whose prenote has gone, with the clock at Monday, August 31. */
export async function activeAccount(desk, number = '1001', more = {}) {
  const enrolled = await desk.on('2026-08-24').enrol(number, more);
  await desk.runOn('2026-08-24T19:00');
  desk.on('2026-08-31');
  return enrolled;
}

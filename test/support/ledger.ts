import { randomUUID } from 'node:crypto';
import { text as textOf } from 'node:stream/consumers';
import { createAgency, importFile, sealedSource, startQueue } from '@fisc/exchange';
import * as fisc from '@fisc/ledger';
import { bytesSource, writeMoTxp } from '@fisc/programs';
import { newDatabase } from './database.js';

export const clerk = { id: 'clerk', name: 'First clerk' };
export const otherClerk = { id: 'other-clerk', name: 'Second clerk' };

/** Dollars as cents. */
export const $ = (dollars) => fisc.parseDollars(dollars);

/** One agency, with a clock that the test moves, and the ways in which its users act on it. */
export class Office {
  now = new Date('2026-12-18T16:00:00Z');

  constructor({ database, queue }, agency) {
    Object.assign(this, { database, queue, agency });
    this.ledger = fisc.ledgerOf(database, agency, () => this.now);
    this.db = this.ledger.db;
  }

  /** Moves the clock to a local time, or to ten in the morning of a date. */
  on(time) {
    this.now = fisc.momentOf(time.includes('T') ? time : `${time}T10:00`, this.agency.timeZone);
    return this;
  }

  /** A receipt or a refusal. */
  attempt(command, input, request = {}) {
    const usual = { author: clerk, reason: 'A test', idempotencyKey: randomUUID() };
    return fisc.perform(this.ledger, command, input, { ...usual, ...request });
  }

  async act(command, input, request) {
    const result = await this.attempt(command, input, request);
    if (result instanceof fisc.Refusal) throw result;
    return result;
  }

  /** Takes a file in, and gives its report. */
  send(text, { fileName = 'file.txt', ...more } = {}) {
    const bytes = bytesSource(
      typeof text === 'string' || text instanceof Uint8Array ? text : [...text].join(''),
    )();
    return importFile(this, { fileName, sender: clerk, bytes, ...more }, { keepItems: true });
  }

  /** The text of each acknowledgment of the last file. */
  async acknowledgments() {
    const { acknowledgments } = await this.db.transmission.findFirstOrThrow({
      orderBy: { id: 'desc' },
      include: { acknowledgments: { orderBy: { id: 'asc' } } },
    });
    return Promise.all(
      acknowledgments.map(({ fileId }) => textOf(sealedSource(this.ledger, fileId)())),
    );
  }

  set(name, subject, value, effectiveFrom = '2000-01-01') {
    return this.act(fisc.setSetting, { name, subject, value, effectiveFrom });
  }

  /** Gives the account's id. */
  async register(number, more = {}) {
    const usual = { name: `Taxpayer ${number}`, tin: `07${number}`.slice(0, 9).padEnd(9, '0') };
    const input = { ...usual, number, taxType: 'sales', filingFrequency: 'MONTHLY', ...more };
    return (await this.act(fisc.registerAccount, input)).accountId;
  }

  fileReturn(accountId, periodEnd, taxDue, more = {}) {
    const submittedDate = fisc.todayOf(this.ledger);
    const usual = { kind: 'ORIGINAL', form: 'Return', submittedDate };
    return this.act(fisc.fileReturn, {
      ...usual,
      accountId,
      periodEnd,
      taxDue: $(taxDue),
      ...more,
    });
  }

  /** Keys a check that was postmarked today, unless a `deliveryDate` is given. */
  pay(accountId, periodEnd, dollars, more = {}) {
    const amount = $(dollars);
    const usual = { method: 'CHECK', delivery: 'MAIL', deliveryDate: fisc.todayOf(this.ledger) };
    const payments = [{ accountId, periodEnd, amount, type: 'RETURN' }];
    return this.act(fisc.keyRemittance, { ...usual, amount, payments, ...more });
  }

  /** A period in plain figures: what a clerk would read off its page. */
  async period(accountId, endDate) {
    const period = await this.db.period.findFirstOrThrow({
      where: { accountId, endDate: new Date(endDate) },
      include: { entries: { orderBy: { id: 'asc' }, include: { applicationsTo: true } } },
    });
    const paid = (entry) => fisc.sum(entry.applicationsTo.map(({ amount }) => amount));
    return {
      id: period.id,
      rows: period.entries,
      status: period.filingStatus,
      startDate: period.startDate.toISOString().slice(0, 10),
      dueDate: period.dueDate.toISOString().slice(0, 10),
      liabilities: fisc.toDollars(period.totalLiabilities),
      resources: fisc.toDollars(period.totalResources),
      balance: fisc.toDollars(fisc.balanceOf(period)),
      entries: period.entries.map(({ type, amount }) => `${type} ${fisc.toDollars(amount)}`),
      paid: period.entries
        .filter(paid)
        .map((entry) => `${entry.type} ${fisc.toDollars(paid(entry))}`),
    };
  }

  suspense(status = 'OPEN') {
    return this.db.suspenseItem.findMany({ where: { status }, orderBy: { id: 'asc' } });
  }
}

export async function ledgerFaults({ prisma }) {
  return (await fisc.verify(prisma)).flatMap(({ faults }) => faults);
}

/**
 * Gives a test file a database, and a function that opens a new agency in it. When the file's
 * tests are done, the ledger must verify.
 */
export function useOffices() {
  const installation = {};
  let count = 0;
  beforeAll(async () => {
    installation.database = await newDatabase();
    installation.queue = await startQueue(installation.database);
  });
  afterAll(async () => {
    const faults = await ledgerFaults(installation.database);
    await installation.queue.stop();
    await installation.database.close();
    expect(faults).toEqual([]);
  });
  return async (programs = ['mo-txp']) => {
    const details = { code: `A${++count}`, programs };
    return new Office(
      installation,
      await createAgency(installation.database, details, { author: clerk }),
    );
  };
}

/** A balanced Missouri file that settles on Wednesday, February 13, 2013. */
export function missouriFile(payments, more = {}) {
  const usual = {
    taxpayerId: '55501234',
    name: 'PINE RIDGE TOOLS',
    taxTypeCode: '0115P',
    periodEnd: '2013-01-31',
  };
  const dates = { createdOn: '2013-02-13', effectiveDate: '2013-02-13' };
  return [
    ...writeMoTxp({ ...dates, ...more, payments: payments.map((each) => ({ ...usual, ...each })) }),
  ].join('');
}

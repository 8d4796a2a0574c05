import { FilingFrequency, fromDateColumn, Prisma } from '@fisc/db';
import { z } from 'zod';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { Refusal } from '../actions/refusal.js';
import { addDays, showDate } from '../calendar/dates.js';
import { showMoney, sum } from '../money/cents.js';
import { balanceOf } from '../periods/period.js';
import { rematchNumbers, showRematched } from '../suspense/rematch.js';
import { customerWith, lockAccount, showAccount } from './account.js';
import { changeFrequencies } from './frequency.js';
import { refuseIfHolder } from './joint-holders.js';
import { maskedTin } from './tin.js';

export const editAccount = command({
  kind: 'editAccount',
  changesRegister: true,
  input: z.object({
    accountId: input.id,
    name: input.text(200).nullish(),
    tin: input.tin.nullish(),
  }),
  async run(books, { accountId, tin, ...given }) {
    const account = await lockAccount(books, accountId);
    const name = given.name ?? account.name;
    const summary =
      name === account.name ? [] : [`Renames the account from ${account.name} to ${name}.`];

    // Another TIN is another customer. The first keeps its other accounts.
    const customer = tin ? await customerWith(books, tin, name) : undefined;
    if (customer && customer.id !== account.customerId) {
      await refuseIfHolder(books, accountId, customer.id);
      summary.push(`Changes the TIN to ${maskedTin(customer)}.`);
    }
    if (summary.length === 0) throw new Refusal('ALREADY_DONE', 'Nothing would change.');
    await books.db.account.update({
      where: { id: accountId },
      data: { name, customerId: customer?.id },
    });
    return { accountId, summary };
  },
});

export const closeAccount = command({
  kind: 'closeAccount',
  input: z.object({ accountId: input.id }),
  async run(books, { accountId }) {
    const account = await lockAccount(books, accountId);
    if (account.status === 'CLOSED')
      throw new Refusal('ALREADY_DONE', 'The account is already closed.');
    await books.db.account.update({ where: { id: accountId }, data: { status: 'CLOSED' } });

    const summary = [`Closes ${showAccount(account)}. Its payments in files will go to suspense.`];
    const balance = sum((await books.db.period.findMany({ where: { accountId } })).map(balanceOf));
    if (balance !== 0n) summary.push(`Its balance of ${showMoney(balance)} still stands.`);
    return { accountId, summary };
  },
});

export const reopenAccount = command({
  kind: 'reopenAccount',
  changesRegister: true,
  input: z.object({ accountId: input.id }),
  async run(books, { accountId }) {
    const account = await lockAccount(books, accountId);
    if (account.status === 'OPEN')
      throw new Refusal('ALREADY_DONE', 'The account is already open.');
    await books.db.account.update({ where: { id: accountId }, data: { status: 'OPEN' } });

    const identifiers = await books.db.accountIdentifier.findMany({ where: { accountId } });
    const numbers = [account.number, ...identifiers.map(({ value }) => value)];
    const rematched = await rematchNumbers(books, accountId, numbers);
    return {
      accountId,
      summary: [`Reopens ${showAccount(account)}.`, ...showRematched(rematched)],
    };
  },
});

export const changeFilingFrequency = command({
  kind: 'changeFilingFrequency',
  input: z.object({
    accountId: input.id,
    filingFrequency: z.enum(FilingFrequency),
    effectiveFrom: input.date.refine(
      (day) => day.endsWith('-01'),
      'Give the first day of a month.',
    ),
  }),
  async run(books, { accountId, filingFrequency, effectiveFrom }) {
    await lockAccount(books, accountId);
    const last = await books.db.period.findFirst({
      where: { accountId },
      orderBy: { endDate: 'desc' },
    });
    const earliest = last && addDays(fromDateColumn(last.endDate), 1);
    if (earliest && effectiveFrom < earliest) {
      const message = `Periods that are open keep their dates, so the earliest start is ${showDate(earliest)}.`;
      throw new Refusal('NOT_ALLOWED', message, 'effectiveFrom');
    }
    await changeFrequencies(
      books,
      Prisma.sql`SELECT ${accountId}::bigint AS account_id,
                   ${filingFrequency}::filing_frequency AS frequency, ${effectiveFrom}::date - 1 AS until`,
    );
    const frequency = filingFrequency.toLowerCase().replace('_', '-');
    return {
      accountId,
      summary: [`Changes the filing frequency to ${frequency} from ${showDate(effectiveFrom)}.`],
    };
  },
});

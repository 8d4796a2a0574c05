import { openDatabase } from '@fisc/db';
import { createAgency, importFile, startQueue } from '@fisc/exchange';
import { ledgerOf, suggestionsFor, toDollars } from '@fisc/ledger';
import { bytesSource, Random, sampleTaxpayer, writeMoTxp } from '@fisc/programs';
import { report } from './measure.js';

const [accountCount, paymentCount] = [20_000, 1_000];
const periodEnd = '2026-01-31';
const random = new Random(7);

/** Numbers lie close, as an agency's do, and each name is shared by some 15 accounts. */
function madeUpAccounts() {
  let number = 20_000_000;
  return Array.from({ length: accountCount }, () => random.below(1_000_000)).map(
    (choice, index) => ({
      name: sampleTaxpayer(choice).name,
      tin: sampleTaxpayer(index).tin,
      number: `${(number += 1 + random.below(20))}`,
      tax: random.below(4) === 0 ? BigInt(1 + random.below(20)) * 10_000n : random.cents(2_000_000),
      hasFiled: random.below(2) === 0,
    }),
  );
}

const at = ({ number }) => random.below(number.length - 1);
const spliced = ({ number }, ...change) => [...number].toSpliced(...change).join('');
const swap = (account, place) =>
  spliced(account, place, 2, account.number[place + 1], account.number[place]);
const slips = {
  'one digit wrong': (account) => spliced(account, random.below(8), 1, random.below(10)),
  'two swapped': (account) => swap(account, at(account)),
  'a digit dropped': (account) => spliced(account, at(account), 1),
  'the FEIN': ({ tin }) => tin,
  'two digits wrong': (account) =>
    spliced(account, at(account), 2, random.below(10), random.below(10)),
};
const slipMix = [0, 0, 0, 0, 1, 1, 1, 2, 3, 4].map((index) => Object.keys(slips)[index]);

/** A slip that lands on a real account never reaches suspense, so it is drawn again. */
function mistypedPayments(accounts) {
  const real = new Set(accounts.map(({ number }) => number));
  const payments = [];
  while (payments.length < paymentCount) {
    const [account, slip] = [random.pick(accounts), random.pick(slipMix)];
    const taxpayerId = slips[slip](account);
    // One in five comes under a bureau's name, and one in five is cut to its first words.
    const names = ['PAYROLL SERVICES', account.name.replace(/ \w+$/, '')];
    const name = (names[random.below(5)] ?? account.name).toUpperCase();
    const payment = { taxpayerId, name, taxTypeCode: '04199', periodEnd, amount: account.tax };
    if (!real.has(taxpayerId)) payments.push({ ...payment, account, slip });
  }
  return payments;
}

function filesFor(accounts, payments) {
  const filed = accounts.filter(({ hasFiled }) => hasFiled);
  return [
    [
      'account_number,name,tin,tax_type,filing_frequency\n',
      ...accounts.map((each) => `${each.number},${each.name},${each.tin},sales,monthly\n`),
    ],
    [
      'account_number,tax_type,period_end,submitted_date,tax_due\n',
      ...filed.map(
        (each) => `${each.number},sales,${periodEnd},2026-02-10,${toDollars(each.tax)}\n`,
      ),
    ],
    [...writeMoTxp({ createdOn: '2026-02-10', effectiveDate: '2026-02-10', payments })],
  ];
}

export async function benchSuggestions({ env }) {
  const accounts = madeUpAccounts();
  const payments = mistypedPayments(accounts);
  const database = await openDatabase({ env });
  const queue = await startQueue(database);
  const sender = { id: 'bench', name: 'Bench' };
  const ledger = ledgerOf(
    database,
    await createAgency(database, { code: 'SLIPS', programs: ['mo-txp'] }, { author: sender }),
  );
  for (const lines of filesFor(accounts, payments)) {
    await importFile(
      { database, ledger, queue },
      { fileName: 'bench', sender, bytes: bytesSource(lines.join(''))() },
    );
  }
  await database.pool.query('ANALYZE');

  const ids = new Map((await ledger.db.account.findMany()).map(({ number, id }) => [number, id]));
  const items = await ledger.db.suspenseItem.findMany({ orderBy: { line: 'asc' } });
  if (items.length !== paymentCount) throw new Error('Not every mistyped payment is in suspense.');
  for (const [index, item] of items.entries()) {
    const [first] = await suggestionsFor(ledger, item);
    payments[index].isRight = first?.accountId === ids.get(payments[index].account.number);
  }
  await queue.stop();
  await database.close();

  const share = (some) => (100 * some.filter(({ isRight }) => isRight).length) / some.length;
  report(
    'The first suggestion is right',
    `${share(payments).toFixed(1)}% of ${paymentCount}`,
    '90%',
    share(payments) >= 90,
  );
  for (const slip of Object.keys(slips)) {
    const some = payments.filter((payment) => payment.slip === slip);
    report(`  ${slip}`, `${share(some).toFixed(1)}% of ${some.length}`);
  }
}

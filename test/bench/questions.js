// What the query bench asks of a large ledger. Each request is about other rows than the last.
import assert from 'node:assert';
import { Buffer } from 'node:buffer';
import { toDollars } from '@fisc/ledger';
import { Random, sampleTaxpayer } from '@fisc/programs';
import { consoleQueries } from './clients.js';
import { accountName, entriesPerAccount } from './large-ledger.js';

const queryNamed = consoleQueries();
const [tap, accounts, payments] = ['PeriodPage', 'Accounts', 'Payments'].map(queryNamed);
const first = 50;
const random = new Random(5);

/** The cursor that paging on to a payment would give, without the thousands of pages before it. */
function cursorAt(order, value, id) {
  const place = [order, { number: `${value}` }, `${id}`];
  return Buffer.from(JSON.stringify(place)).toString('base64url');
}

function pagesOfPayments(paymentCount, anyAccount) {
  const anyId = () => first + 1 + random.below(paymentCount - 2 * first);
  const anyCents = () => BigInt(10_000 + random.below(1_900_000));
  const deepById = (direction, id = anyId()) => cursorAt(`id ${direction}`, id, id);
  const deepByAmount = (direction) => cursorAt(`amount ${direction}`, anyCents(), anyId());
  const anyMonth = () => `2025-${String(4 + random.below(9)).padStart(2, '0')}`;
  const days = (from, to, month = anyMonth()) => ({
    depositedFrom: `${month}-${from}`,
    depositedTo: `${month}-${to}`,
  });
  const around = (cents) => ({
    minAmount: toDollars(cents),
    maxAmount: toDollars(cents + 10_000n),
  });
  return {
    newest: () => ({}),
    'newest, deep': () => ({ after: deepById('desc') }),
    'oldest, deep': () => ({ orderBy: 'OLDEST', after: deepById('asc') }),
    largest: () => ({ orderBy: 'LARGEST' }),
    'smallest, deep': () => ({ orderBy: 'SMALLEST', after: deepByAmount('asc') }),
    'of an account': () => ({ accountId: `account_${1 + anyAccount()}` }),
    'of a tax type, deep': () => ({ taxType: 'sales', after: deepById('desc', anyId() + first) }),
    'by check': () => ({ method: 'CHECK' }),
    'by wire, one in 1,000': () => ({ method: 'WIRE' }),
    'reversed, one in 200': () => ({ status: 'REVERSED' }),
    'of a day': () => days(15, 15),
    'of a month, largest': () => ({ ...days('01', 28), orderBy: 'LARGEST' }),
    'within $100': () => around(anyCents()),
    'over $10,000, half of all': () => ({ minAmount: '10000.00' }),
  };
}

/** By name, functions that have a client ask one question, and that fail on an empty answer. */
export function questionsFor(entries) {
  const paymentCount = entries / 2;
  const anyAccount = () => random.below(entries / entriesPerAccount);
  const listed = (query, variablesOf) => async (client) => {
    const { list } = await client.ask(query, { first, ...variablesOf() });
    assert.ok(list.totalCount > 0);
  };
  const search = (textOf) => listed(accounts, () => ({ search: textOf(), withLedger: true }));
  const pages = Object.entries(pagesOfPayments(paymentCount, anyAccount));
  return {
    async 'The TAP query'(client) {
      const id = `period_${1 + random.below(paymentCount)}`;
      const data = await client.ask(tap, { id, first, today: '2026-12-18', orderBy: 'LATEST' });
      assert.equal(Object.values(data)[0].id, id);
    },
    'Account search, by name': search(() => accountName(anyAccount())),
    'Account search, by number': search(() => sampleTaxpayer(anyAccount()).accountNumber),
    ...Object.fromEntries(pages.map(([what, of]) => [`Payments, ${what}`, listed(payments, of)])),
  };
}

import { performance } from 'node:perf_hooks';
import { openDatabase } from '@fisc/db';
import { toDollars } from '@fisc/ledger';
import { Random, sampleTaxpayer } from '@fisc/programs';
import { fisc, serve } from '../browser/support/server.js';
import { accountName, agencyCode, fillLedger } from './large-ledger.js';
import { report } from './measure.js';

const [warmUps, tries] = [5, 40];
const random = new Random(11);

const list = `query ($text: String) {
  found: accounts(search: $text, first: 50) { totalCount hits: nodes { id name number } } }`;
const box = `query ($text: String!) { found: search(text: $text) { hits { title detail } } }`;

const wordsOf = (index) => accountName(index).replace('& ', '').split(' ');
const longest = (words) => words.toSorted((a, b) => b.length - a.length)[0];
const swapped = (word) => word.replace(/^(..)(.)(.)/, '$1$3$2');

/** Each makes the text for an account, given its index. */
const accountSearches = {
  'two words of a name': (index) => wordsOf(index).slice(0, 2).reverse().join(' '),
  'the same with a typo': (index) => {
    const words = wordsOf(index).slice(0, 2);
    return words.map((word) => (word === longest(words) ? swapped(word) : word)).join(' ');
  },
  'a surname': (index) => wordsOf(index)[index % 7 === 0 ? 1 : 0],
  'a trade, which thousands share': (index) => wordsOf(index - (index % 7) + 2)[1],
  'an account number': (index) => sampleTaxpayer(index).accountNumber,
  'a TIN': (index) => sampleTaxpayer(index).tin,
};

const moneySearches = {
  'a trace number': ({ traceNumber }) => traceNumber,
  'an amount': ({ amount }) => `$${toDollars(amount)}`,
  'an amount and a date': ({ amount, submittedDate }) =>
    `We paid $${toDollars(amount)} on ${submittedDate.toISOString().slice(0, 10)}`,
};

async function p95(ask, query, textOf) {
  const times = [];
  while (times.length < warmUps + tries) {
    const text = await textOf();
    const start = performance.now();
    const { data, errors } = await ask(query, text);
    times.push(performance.now() - start);
    if (!data?.found.hits.length)
      throw new Error(errors?.[0].message ?? `"${text}" found nothing.`);
  }
  return times.slice(warmUps).sort((a, b) => a - b)[Math.ceil(0.95 * tries) - 1];
}

async function timeSearches(database, env) {
  const { account, remittance } = database.prisma;
  const [accounts, remittances] = [await account.count(), await remittance.count()];
  const key = await fisc(['key', 'add', '--agency', agencyCode, '--role', 'revenue'], env);
  const server = await serve([], env);
  const ask = async (query, text) => {
    const response = await fetch(new URL('/graphql', server.url), {
      method: 'POST',
      headers: { authorization: `Bearer ${key.trim()}`, 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables: { text } }),
    });
    return response.json();
  };
  console.log(`Searching ${accounts} accounts and ${remittances} remittances, p95 over HTTP.`);
  try {
    for (const [what, textOf] of Object.entries(accountSearches)) {
      const any = () => textOf(random.below(accounts - 7));
      const ms = await p95(ask, list, any);
      report(`accounts(search:) by ${what}`, `${ms.toFixed(0)} ms`, 'under 50 ms', ms < 50);
      report(`search by ${what}`, `${(await p95(ask, box, any)).toFixed(0)} ms`);
    }
    for (const [what, textOf] of Object.entries(moneySearches)) {
      const any = async () =>
        textOf(await remittance.findFirst({ where: { id: 1 + random.below(remittances) } }));
      report(`search by ${what}`, `${(await p95(ask, box, any)).toFixed(0)} ms`);
    }
  } finally {
    await server.stop();
  }
}

export async function benchSearch({ count, env }) {
  const database = await openDatabase({ env });
  await fillLedger(database, { entries: 10 * count, accounts: 5 * count });
  await timeSearches(database, env).finally(database.close);
}

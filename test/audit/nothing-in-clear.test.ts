import { addUser } from '@fisc/api';
import * as exchange from '@fisc/exchange';
import { ledgerOf } from '@fisc/ledger';
import { bytesSource, programs, writeAccounts } from '@fisc/programs';
import { pino } from 'pino';
import { checkFor, clerkOf, returnFor } from '../api/office.js';
import { bank, originator } from '../debits/desk.js';
import { Office } from '../support/ledger.js';
import { addPartner } from '../support/partners.js';
import { clientOf, startServer } from '../support/server.js';
import { everyValue, leaksOf } from './search.js';

/** Some guides build an account's number from its FEIN, and these are searched and sorted. */
const exempt = ['public.account.number', 'public.account_identifier.value'];

const clock = () => new Date('2026-12-21T16:00:00Z');
const secrets = new Set<string>();
const logged = [];
let server, stored;

function secret(value) {
  secrets.add(value);
  return value;
}

async function openAgency(code, taken) {
  const agency = await server.addAgency(code, taken);
  const client = await server.clientFor(agency, 'admin');
  secret(client.headers.authorization.replace('Bearer ', ''));
  return { agency, ...clerkOf(client, ledgerOf(server.database, agency, clock)) };
}

const privateField = /\b(F?EIN|SSN|TIN|BEN)\b|(DFI|bank) account|password|signature code/i;

/** What a file has in the fields that are named as private, which its own viewer masks. */
async function secretsIn(program, text) {
  const inspect = (reveal) => program.inspect(bytesSource(text), { from: 1, count: 500, reveal });
  const [shown, masked] = await Promise.all([inspect(true), inspect(false)]);
  return shown.flatMap((line, at) =>
    line.fields.flatMap(({ name, column, length }) => {
      const of = ({ text }) => text.slice(column - 1, column - 1 + length).trim();
      const isPrivate = privateField.test(name) && of(line) !== of(masked[at]);
      // Filler, such as nine zeros, is nobody's.
      return isPrivate && of(line).length >= 6 && new Set(of(line)).size > 2 ? of(line) : [];
    }),
  );
}

/** Each sample is sent for unknown taxpayers, then mistyped, and then as it should be. */
async function sendSamples(program, index) {
  const desk = await openAgency(`P${index}`, [program.id]);
  const { upload } = desk;
  const sampleOf = async (seed) => {
    const options = { count: Math.min(3, program.sampleLimit ?? 3), seed };
    const text = [...program.sample(options)].join('');
    const accounts = [...(program.sampleAccounts?.(options) ?? [])];
    const own = [...accounts.map(({ tin }) => tin), ...(await secretsIn(program, text))];
    return { text, accounts, own: own.map(secret) };
  };
  await upload('unknown.txt', (await sampleOf(2)).text, program.id);
  const { text, accounts, own } = await sampleOf(1);
  if (accounts.length > 0) await upload('accounts.csv', [...writeAccounts(accounts)].join(''));
  const mistyped = [...new Set(own)].reduce(
    (file, each) => file.replaceAll(each, `${each}9`),
    text,
  );
  if (mistyped !== text) await upload('mistyped.txt', mistyped, program.id);
  const name = own.find((each) => /^\d{9}/.test(each)) ?? 'sample';
  await upload(`${name}.txt`, text, program.id);
  return desk;
}

/** A day's keying, for a taxpayer whose every number is made of its FEIN. */
async function keyByHand() {
  const desk = await openAgency('IA', ['mo-txp', 'ia-return', 'il-tobacco']);
  const { act, attempt, query, register } = desk;
  const tin = secret('429876543');
  const accountId = await register(`${tin}001`, {
    tin,
    name: 'Bluff Tools',
    taxType: 'withholding',
  });
  await attempt('registerAccount', {
    number: `${tin}001`,
    tin,
    name: 'Again',
    taxType: 'withholding',
    filingFrequency: 'MONTHLY',
  });
  await act('addJointHolder', { accountId, name: 'Second Holder', tin: secret('517654329') });
  await act('addIdentifier', { accountId, label: 'IFTA', value: `IA${tin}01` });
  await act('registerFilingCode', { accountId, kind: 'LICENCE', code: `${tin}02` });
  await act('registerFilingCode', { accountId, kind: 'BEN', code: secret('61827364') });
  await act('registerFilingCode', { accountId, kind: 'SIGNATURE_CODE', code: secret('QZ7K2X') });
  const { period } = await act('fileReturn', returnFor(accountId, '90.00'));
  await act('issueBill', { periodId: period.id, payBy: '2026-12-31' });
  const bankAccountNumber = secret('5550918273');
  await act('keyRemittance', checkFor(accountId, '10.00', { bankAccountNumber }), {
    reason: `A check from ${bankAccountNumber}, for 42-9876543`,
  });
  const offset = { offsetAccountNumber: secret('7766120945') };
  await act('setAchOriginator', { ...originator, ...offset });
  await act('enrol', { ...bank, accountId, bankAccountNumber: secret('4400778899') });
  await act('scheduleDebit', {
    accountId,
    amount: '1.00',
    periodEnd: '2026-10-31',
    settlementDate: '2026-12-31',
  });
  await act('runDebitCycle', { beforeCutOff: true });
  await query(`{ accounts(search: "${tin}") { nodes { customer { tin } } } }`);
  await desk.ask(`{ accounts(search: ${tin}) { nodes { id } } }`);
  await desk.request(`/uploads?fileName=${tin}001.csv&filer=${tin}001&program=ia-return`, {
    method: 'POST',
    body: `${tin},${tin}001`,
  });
  await attempt('closeAccount', { accountId });
  return desk;
}

async function signIn({ agency }) {
  const [email, password] = ['rex@example.gov', secret('a-long-pass-phrase')];
  await addUser(server.database, agency, { email, password, role: 'revenue' });
  const statuses = [];
  for (const given of [
    { email, password },
    { email, password: secret('not-the-one') },
    { email: password, password },
  ])
    statuses.push((await clientOf(server.url).post('/auth/sign-in/email', given)).status);

  const office = new Office(server, agency);
  const partner = await addPartner(office, 'SMP01', ['il-tobacco']);
  await partner.move('PRODUCTION');
  for (const password of Object.values(partner.passwords))
    await exchange.authenticatePartner(server.database, {
      login: 'SMP01',
      password: secret(password),
    });
  return statuses;
}

/** The database's own error quotes the row that it refuses. */
async function causeFault({ ask }) {
  const { pool } = server.database;
  await pool.query('ALTER TABLE account ADD CONSTRAINT broken CHECK (false) NOT VALID');
  const tin = secret('438765432');
  await ask(`mutation { registerAccount(reason: "New", idempotencyKey: "fault", input: {
    number: "${tin}001", tin: "${tin}", name: "New", taxType: "sales", filingFrequency: MONTHLY
  }) { __typename } }`);
  await pool.query('ALTER TABLE account DROP CONSTRAINT broken');
}

beforeAll(async () => {
  const logger = exchange.createLogger('trace');
  logger[pino.symbols.streamSym] = { write: (line) => logged.push(['the log', line]) };
  server = await startServer({ clock, logger });
});

afterAll(() => server.stop());

// These fill one database, which the tests after them search.
describe('the server takes', () => {
  let desk;
  test("a day's keying", async () => {
    desk = await keyByHand();
    expect((await desk.query('{ outboundFiles { totalCount } }')).outboundFiles.totalCount).toBe(1);
  });

  test('sign-ins, right and wrong', async () => {
    expect(await signIn(desk)).toEqual([200, 401, 401]);
  });

  test('a fault', async () => {
    await causeFault(desk);
    expect(logged.join()).toContain('A request failed');
  });

  test.each(programs.filter(({ sample }) => sample))('files of $id', async (program) => {
    const { query } = await sendSamples(program, programs.indexOf(program));
    const { nodes } = (await query('{ transmissions { nodes { status } } }')).transmissions;
    expect(new Set(nodes.map(({ status }) => status))).toEqual(new Set(['PROCESSED']));
  });
});

test('no TIN, bank account number or password is in clear in the database', async () => {
  stored = await everyValue(server.database);
  const leaks = leaksOf(secrets, stored);
  const others = Object.entries(leaks).filter(([place]) => !exempt.includes(place));
  expect(Object.fromEntries(others)).toEqual({});
  expect(Object.keys(leaks)).toEqual(expect.arrayContaining(exempt));
});

test('nor in the log', () => {
  expect(leaksOf(secrets, logged)).toEqual({});
});

test('the search had rows of each kind to go through', () => {
  const places = new Set(stored.map(([place]) => place.replace('public.', '')));
  // prettier-ignore
  const filled = [
    'finding.message', 'suspense_item.detail', 'tax_return.facts', 'schedule_line.details',
    'information_return.facts', 'fuel_load.carrier_name', 'interchange.partner', 'action.outcome',
    'outbound_chunk.sealed', 'credential.password', 'partner_password.hash', 'audit_event.topics',
    'pgboss.queue.name',
  ];
  expect(filled.filter((place) => !places.has(place))).toEqual([]);
});

test('the search finds a secret in text, JSON, bytes, an array, a number and another schema', async () => {
  await server.database.pool.query(`
    CREATE TABLE pgboss.planted AS SELECT 'FEIN 42-9876543' AS words, '{"a":["5550918273"]}'::jsonb AS json,
      convert_to('a-long-pass-phrase', 'UTF8') AS bytes, ARRAY['QZ7K2X'] AS list, 429876543::bigint AS number`);
  const places = Object.keys(leaksOf(secrets, await everyValue(server.database)));
  expect(places.filter((place) => place.includes('planted'))).toEqual(
    ['words', 'json', 'bytes', 'list', 'number'].map((column) => `pgboss.planted.${column}`),
  );
});

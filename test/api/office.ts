import { randomUUID } from 'node:crypto';
import { processTransmission } from '@fisc/exchange';
import { ledgerOf } from '@fisc/ledger';
import { writeMoTxp } from '@fisc/programs';
import { startServer } from '../support/server.js';

const resultFields = `
  __typename
  ... on Refusal { code message field }
  ... on Receipt { summary preview replayed approval { id status } period { id balance } }
  ... on Done {
    account { id } remittance { id payments { nodes { id } } } taxReturn { id } bill { id number }
    effects { period { id } endDate balanceBefore balanceAfter entries { type amount } }
  }`;

/** Adds to a client what a clerk does all day. */
export function clerkOf(client, ledger) {
  /** Calls a mutation, and gives its result whatever it is. */
  async function attempt(
    name,
    input,
    { key = randomUUID(), preview = false, reason = 'A test' } = {},
  ) {
    const { result } = await client.query(
      `mutation ($input: ${name[0].toUpperCase()}${name.slice(1)}Input!, $reason: String!, $key: String!, $preview: Boolean) {
        result: ${name}(input: $input, reason: $reason, idempotencyKey: $key, preview: $preview) { ${resultFields} }
      }`,
      { input, reason, key, preview },
    );
    return result;
  }

  async function act(name, input, options) {
    const result = await attempt(name, input, options);
    if (result.__typename !== 'Done') throw new Error(`${name}: ${JSON.stringify(result)}`);
    return result;
  }

  /** Uploads a file, and does the worker's job at once. Gives the transmission's id. */
  async function upload(fileName, text, program) {
    const response = await client.send(fileName, text, program);
    const { id, message } = await response.json();
    if (response.status !== 202) throw new Error(message);
    await processTransmission(ledger, BigInt(id.replace('transmission_', '')));
    return id;
  }

  /** Some fields of one record, such as `read(period.id, 'balance')`. */
  async function read(id, fields) {
    const [kind] = id.split('_');
    const query = { taxreturn: 'taxReturn', suspenseitem: 'suspenseItem' }[kind] ?? kind;
    return (await client.query(`{ found: ${query}(id: "${id}") { ${fields} } }`)).found;
  }

  /** Registers a monthly sales tax account, and gives its id. */
  async function register(number, more) {
    const account = {
      number,
      name: `Shop ${number}`,
      tin: `43${number.padStart(7, '0')}`,
      taxType: 'sales',
      filingFrequency: 'MONTHLY',
    };
    return (await act('registerAccount', { ...account, ...more })).account.id;
  }

  return { ...client, attempt, act, upload, read, register };
}

/** A server whose clock the test sets, with one agency and its admin. */
export async function openOffice(options = {}) {
  let now = new Date('2026-12-18T15:00:00Z');
  const clock = () => now;
  const server = await startServer({ worker: false, clock, ...options });
  const agency = await server.addAgency('mo');
  const hire = async (role, name, employer = agency) =>
    clerkOf(
      await server.clientFor(employer, role, name),
      ledgerOf(server.database, employer, clock),
    );
  return {
    ...server,
    agency,
    hire,
    admin: await hire('admin', 'Ada Admin'),
    setClock: (time) => void (now = new Date(time)),
  };
}

/** The input of `keyRemittance` for a check that pays October. */
export function checkFor(accountId, amount, more) {
  const payments = [{ accountId, amount, periodEnd: '2026-10-31', type: 'RETURN' }];
  return {
    amount,
    method: 'CHECK',
    delivery: 'MAIL',
    deliveryDate: '2026-11-20',
    payments,
    ...more,
  };
}

/** The input of `fileReturn` for October. */
export function returnFor(accountId, taxDue, more) {
  return {
    accountId,
    taxDue,
    periodEnd: '2026-10-31',
    kind: 'ORIGINAL',
    form: '53-1',
    submittedDate: '2026-11-20',
    ...more,
  };
}

export function accountsCsv(rows) {
  const header = 'account_number,name,tin,tax_type,filing_frequency,street,city,state,zip';
  return [header, ...rows.map((row) => `${row},1 Elm St,Rolla,MO,65401`)].join('\n');
}

let filesMade = 0;

/** A Missouri file that is no repeat of any before it. */
export function missouriFile(payments, defaults = {}) {
  const payment = {
    taxpayerId: '55501234',
    name: 'BLUFF CITY TOOLS',
    taxTypeCode: '0115P',
    periodEnd: '2026-10-31',
    ...defaults,
  };
  return [
    ...writeMoTxp({
      createdOn: '2026-12-16',
      createdAt: `09${`${filesMade++}`.padStart(2, '0')}`,
      effectiveDate: '2026-12-17',
      payments: payments.map((each) => ({ ...payment, ...each })),
    }),
  ].join('');
}

import { randomUUID } from 'node:crypto';
import { addUser } from '@fisc/api';
import { clientOf } from '../support/server.js';

export const password = 'a long pass phrase';

const result = `
  __typename
  ... on Refusal { code message field }
  ... on Receipt { summary approval { id } }
  ... on Done { issuedPassword issuedApiKey issuedPin issuedLocalityKey }`;

/** Calls a mutation, and gives its result with whatever secret it tells. */
export async function change(client, name, input, { key = randomUUID(), preview = false } = {}) {
  const text = `mutation ($input: ${name[0].toUpperCase()}${name.slice(1)}Input!, $key: String!, $preview: Boolean) {
    result: ${name}(input: $input, reason: "A test", idempotencyKey: $key, preview: $preview) { ${result} }
  }`;
  return (await client.query(text, { input, key, preview })).result;
}

export const cookiesOf = (response) =>
  response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');

/** What people and keys do at one server. */
export function doorOf({ url, database, logs }, agency) {
  const attempt = (email, more) =>
    clientOf(url).post('/auth/sign-in/email', { email, password, ...more });

  async function signIn(email, more) {
    const response = await attempt(email, more);
    if (!response.ok) throw new Error((await response.json()).message);
    return clientOf(url, { cookie: cookiesOf(response) }, logs);
  }

  return {
    attempt,
    signIn,
    holding: (key) => clientOf(url, { authorization: `Bearer ${key}` }, logs),
    /** Adds a user as the command line does, and signs them in. */
    async hire(name, role, employer = agency) {
      const email = `${name.toLowerCase()}@example.gov`;
      const { serial } = await addUser(database, employer, { email, name, role, password });
      return { ...(await signIn(email)), email, id: `user_${serial}` };
    },
  };
}

/** Every row of every table as text, with bytes spelled out, to look for what must not be there. */
export async function wholeDatabase({ pool }) {
  const { rows } = await pool.query(`
    SELECT string_agg(query_to_xml(format('SELECT t::text FROM %I t', tablename), false, true, '')::text, '') AS text
    FROM pg_tables WHERE schemaname = 'public'`);
  const bytes = rows[0].text.match(/(?<=\\x)[0-9a-f]+/g) ?? [];
  return rows[0].text + bytes.map((hex) => Buffer.from(hex, 'hex').toString('latin1')).join('');
}

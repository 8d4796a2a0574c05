// Runs docs/integration.md as it is printed, against a server and its worker.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import { startServer } from '../support/server.js';
import { startReceiver } from './receiver.js';

const manual = readFileSync(new URL('../../docs/integration.md', import.meta.url), 'utf8');
const blocks = (language) =>
  [...manual.matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map(([, text]) => text);
const [shared, ...examples] = blocks('sh');

let server, receiver, folder, admin, clerk, secret;

async function act(client, name, input, fields = 'summary') {
  const { result } = await client.query(
    `mutation { result: ${name}(input: ${input}, reason: "A test", idempotencyKey: "${name}") {
      ... on Refusal { message } ... on Done { ${fields} } } }`,
  );
  expect(result.message).toBeUndefined();
  return result;
}

async function run(program, args) {
  const KEY = clerk.headers.authorization.replace('Bearer ', '');
  const env = { PATH: process.env.PATH, FISC: server.url, KEY };
  return promisify(execFile)(program, args, { cwd: folder, env });
}

const shell = (example) => run('sh', ['-e', '-c', shared + example]);

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'fisc-manual-'));
  [server, receiver] = await Promise.all([startServer(), startReceiver()]);
  const agency = await server.addAgency('mo');
  admin = await server.clientFor(agency, 'admin');
  clerk = await server.clientFor(agency, 'revenue');
  await act(
    clerk,
    'registerAccount',
    '{ number: "55501234", name: "Shop", tin: "431234567", taxType: "sales", filingFrequency: MONTHLY }',
  );
  await act(admin, 'allowWebhookOrigin', `{ origin: "${receiver.origin}", isInternal: true }`);
  const webhook = `{ name: "ERP", url: "${receiver.origin}", types: [TRANSMISSION_PROCESSED] }`;
  ({ secret } = await act(admin, 'addWebhook', webhook, 'secret: issuedWebhookSecret'));
});

afterAll(async () => {
  await server.stop();
  receiver.stop();
  rmSync(folder, { recursive: true });
  expect(server.logs).toEqual([]);
});

test('each shell example prints what the manual says', async () => {
  const printed = [];
  for (const example of examples) printed.push(await shell(example));
  expect(printed).toHaveLength(3);
  expect(printed).toEqual(blocks('text').map((stdout) => ({ stdout, stderr: '' })));
});

test('the follower prints nothing twice, and tells of a cursor that the feed lacks', async () => {
  expect(await shell(examples.at(-1))).toEqual({ stdout: '', stderr: '' });
  writeFileSync(join(folder, 'feed-cursor.json'), '{"after": "lost"}');
  expect((await shell(examples.at(-1))).stderr).toContain('This feed has no such cursor.');
});

test('the worker sends the message shown, which passes the check unless it is altered or old', async () => {
  while (receiver.got.length === 0) await pause(50);
  const [{ headers, body, data }] = receiver.got;
  const shown = JSON.parse(blocks('json')[0]);
  expect(JSON.parse(body)).toEqual({
    ...shown,
    timestamp: expect.any(String),
    data: { ...shown.data, cursor: headers['webhook-id'], actionId: expect.any(String) },
  });
  expect(await clerk.query(`{ event(id: "${data.id}") { transmission { fileName } } }`)).toEqual({
    event: { transmission: { fileName: 'checks.csv' } },
  });

  const script = `${blocks('js')[0]}
    const [secret, headers, body] = ${JSON.stringify([secret, headers, body])};
    console.log(isFromFisc(secret, headers, body), isFromFisc(secret, headers, body + ' '));
    console.log(isFromFisc('whsec_AAAA', headers, body), isFromFisc(secret, {}, body));
    const later = Date.now() + 301_000;
    Date.now = () => later;
    console.log(isFromFisc(secret, headers, body));`;
  const { stdout } = await run(process.execPath, ['--input-type=module', '-e', script]);
  expect(stdout).toBe('true false\nfalse false\nfalse\n');
});

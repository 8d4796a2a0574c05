import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as pgp from 'openpgp';
import { testWith, until, useFolder } from '../support/clients.js';
import { newDatabaseEnv } from '../support/database.js';

const bin = fileURLToPath(new URL('../../packages/cli/bin/fisc.js', import.meta.url));
const { run, path } = useFolder();
const accounts =
  'account_number,name,tin,tax_type,filing_frequency\n55501234,Pine Ridge,074400001,sales,monthly\n';

test.each([
  ['--tls-cert a.pem', 'together'],
  ['--tls-cert a.pem --tls-key b.pem', 'Cannot use the certificate'],
  ['--trust-proxy true', 'takes addresses'],
])('fisc serve %s is wrong usage', async (flags, words) => {
  const { status, err } = await run(process.execPath, [bin, 'serve', ...flags.split(' ')]);
  expect([status, err]).toEqual([2, expect.stringContaining(words)]);
});

let env, partner;
const fisc = async (words, input) =>
  (await run(process.execPath, [bin, ...words.split(' ')], input, env)).out;
beforeAll(async () => {
  env = await newDatabaseEnv();
  await fisc('agency add IL');
  partner = await fisc('partner add 40123 --agency IL --programs accounts-csv --json');
});

test('fisc import reads a file under the key that fisc pgp took and printed', async () => {
  const { privateKey } = await pgp.generateKey({ userIDs: { name: 'IL' } });
  expect(await fisc('pgp import - --agency IL', privateKey)).toMatch(/PGP key [\dA-F]{40}/);
  const encryptionKeys = await pgp.readKey({ armoredKey: await fisc('pgp export --agency IL') });
  const message = await pgp.createMessage({ text: accounts });
  const file = await pgp.encrypt({ message, encryptionKeys });
  expect(await fisc('import - --agency IL --dry-run', file)).toContain('(accounts-csv): accepted');
});

testWith('curl', 'openssl')('fisc serve speaks HTTPS, and turns SFTP on', async () => {
  writeFileSync(path('accounts.csv'), accounts);
  await run('openssl', [
    ...'req -x509 -newkey ed25519 -nodes -keyout key.pem -out cert.pem'.split(' '),
    ...['-subj', '/CN=fisc', '-addext', 'subjectAltName=IP:127.0.0.1'],
  ]);
  const tls = { FISC_TLS_CERT: path('cert.pem'), FISC_TLS_KEY: path('key.pem') };
  const words = [bin, 'serve', '--port', '0', '--sftp-port', '0'];
  const server = spawn(process.execPath, words, { env: { ...env, ...tls } });
  const exit = once(server, 'exit');
  try {
    let out = '';
    for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (out += text));
    await until(() => out.includes('Ctrl-C') || server.exitCode !== null);
    expect(out).toMatch(/SFTP is on port \d+, with the host keys\n {2}ssh-ed25519 SHA256:/);
    const given = ['--cacert', 'cert.pem', '-u', `40123:${JSON.parse(partner).testPassword}`];
    const url = `${/https:\S+/.exec(out)[0]}/gateway`;
    const curl = async (id, ...more) =>
      (await run('curl', ['-fsS', ...given, '-H', `X-Transmit-ID: ${id}`, ...more, url])).out;
    expect(await curl('doc1', '--data-binary', '@accounts.csv')).toContain('1. ETIN = 40123');
    await until(() => curl('NewAck'));
    expect(await curl('LastAck')).toMatch(/accepted/i);
  } finally {
    server.kill();
    expect(await exit).toEqual([0, null]);
  }
});

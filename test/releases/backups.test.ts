import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openDatabase, readMigrations, restore, rotateKey } from '@fisc/db';
import * as exchange from '@fisc/exchange';
import { keptReleases } from '../../scripts/release.js';
import { doorOf } from '../access/office.js';
import { deskOf } from '../debits/desk.js';
import { newDatabaseEnv } from '../support/database.js';
import { ledgerFaults, Office } from '../support/ledger.js';
import { startServer } from '../support/server.js';
import { clock, sftpFingerprints } from './installation.js';

const scratch = mkdtempSync(join(tmpdir(), 'fisc-releases-'));
afterAll(() => rmSync(scratch, { recursive: true }));

describe.each(keptReleases())('the backup made by $version', ({ version, folder, read }) => {
  const issued = JSON.parse(read('test-only-secrets.json'));
  let env;

  async function restored() {
    env = { ...(await newDatabaseEnv({ isMigrated: false })), FISC_KEY: read('test-only.key') };
    await restore(join(folder, 'backup.fisc'), { env });
  }

  async function rotated() {
    const newKeyFile = join(scratch, version);
    await rotateKey({ env, newKeyFile });
    await expect(openDatabase({ env })).rejects.toThrow('not the one that encrypted');
    env = { ...env, FISC_KEY: readFileSync(newKeyFile, 'utf8') };
  }

  describe.each([
    ['restored', restored, 0],
    ['and then put under a new key', rotated, 1],
  ])('%s', (_name, prepare, round) => {
    let server, desk, door, query;
    const accountId = async (number) => (await desk.db.account.findFirst({ where: { number } })).id;

    beforeAll(async () => {
      await prepare();
      server = await startServer({ database: await openDatabase({ env }), clock });
      const agency = await server.database.prisma.agency.findFirst({ where: { code: 'MO' } });
      desk = deskOf(new Office(server, agency)).on('2026-09-03');
      door = doorOf(server, agency);
      ({ query } = door.holding(issued.apiKey));
    });
    afterAll(() => server.stop());

    test('posts the file that was waiting, once, and has the figures of its papers', async () => {
      while (await desk.db.transmission.count({ where: { status: 'RECEIVED' } })) await sleep(50);
      // 98.00 filed. 98.00, 1,250.00 and the waiting 7.77 paid.
      expect(await desk.period(await accountId('55501234'), '2026-07-31')).toMatchObject({
        liabilities: '98.00',
        resources: '1355.77',
      });
      // 500.00 filed, less a check of 120.25 and a debit of 300.00.
      expect((await desk.period(await accountId('1001'), '2026-07-31')).balance).toBe('79.75');
      expect((await desk.suspense()).map(({ amount }) => amount)).toEqual([4321n]);
    });

    test('finds each TIN, and reveals it', async () => {
      for (const [tin, name] of [
        ['074400001', 'Piñón "Ridge" \\N Tools'],
        ['074400002', 'Taxpayer 1002'],
      ]) {
        const found = await query(
          `{ accounts(search: "${tin}") { nodes { name customer { tin } } } }`,
        );
        const [{ customer, ...account }] = found.accounts.nodes;
        expect([account.name, customer.tin.replace(/-/g, '')]).toEqual([name, tin]);
      }
    });

    test('gives back the files that came and went', async () => {
      const { id } = await desk.db.transmission.findFirst({ where: { fileName: 'payments.ach' } });
      const { transmission } = await query(
        `{ transmission(id: "transmission_${id}") { lines(reveal: true) { text } } }`,
      );
      const sent = issued.payments.match(/.{94}/g);
      expect(transmission.lines.map(({ text }) => text)).toEqual(sent);
      expect(await desk.fileText('2026-09-02')).toMatch(/^6271234567804400771234 {7}0000030000/m);
    });

    test('refuses a file that it has had', async () => {
      expect(await desk.send(issued.payments)).toMatchObject({
        verdict: 'rejected',
        findings: expect.arrayContaining([
          expect.objectContaining({ message: expect.stringContaining('received on 08/24/2026') }),
        ]),
      });
    });

    test('lets in its staff and its partner, who meets the same SFTP host', async () => {
      const statusOf = async (name, more) =>
        (await door.attempt(`${name}@example.gov`, more)).status;
      expect(await statusOf('ada')).toBe(200);
      expect(await statusOf('ada', { password: 'not the right one' })).toBe(401);
      expect(await statusOf('bo')).toBe(401);
      expect(await statusOf('bo', { code: issued.recoveryCodes[round] })).toBe(200);
      const login = { login: 'riverbend', password: issued.partnerPassword };
      expect((await exchange.authenticatePartner(server.database, login)).mode).toBe('TEST');
      expect(await sftpFingerprints(server)).toEqual(issued.sftpFingerprints);
    });

    test("knows a taxpayer's PIN", async () => {
      const [pin, newPin] = round === 0 ? [issued.pin, '2468'] : ['2468', '1357'];
      const change = { accountId: await accountId('1001'), pin, newPin };
      expect((await desk.act(exchange.changePin, change)).summary).toEqual([
        expect.stringContaining('Changes the PIN'),
      ]);
    });

    test('is migrated to today, and verifies', async () => {
      const { rowCount } = await server.database.pool.query('SELECT FROM _prisma_migrations');
      expect(rowCount).toBe(readMigrations().length);
      expect(await ledgerFaults(server.database)).toEqual([]);
    });
  });
});

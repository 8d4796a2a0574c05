// The made-up installation that each release backs up. One test reads the backups of all releases,
// so add to it, but change nothing that is here.
import { addApiKey, startSftp } from '@fisc/api';
import { openDatabase, rotateKey } from '@fisc/db';
import * as exchange from '@fisc/exchange';
import { issueBill, registerFilingCode } from '@fisc/ledger';
import { bytesSource, findProgram, writeAccounts } from '@fisc/programs';
import { codeAt } from '../access/authenticator.js';
import { doorOf, password } from '../access/office.js';
import { deskOf, originator } from '../debits/desk.js';
import { clerk, missouriFile, Office } from '../support/ledger.js';
import { addPartner } from '../support/partners.js';
import { startServer } from '../support/server.js';

/** "TEST ONLY. Never use this key!!!", in hexadecimal. */
export const testOnlyKey = Buffer.from('TEST ONLY. Never use this key!!!').toString('hex');

export const clock = () => new Date('2026-09-03T15:00:00Z');

export const accounts =
  'account_number,name,tin,tax_type,filing_frequency\n55501234,"Piñón ""Ridge"" \\N Tools",074400001,withholding,monthly\n';

export function fileOf(day, payments) {
  const forJuly = payments.map((payment) => ({ periodEnd: '2026-07-31', ...payment }));
  return missouriFile(forJuly, { createdOn: day, effectiveDate: day });
}

export async function sftpFingerprints(server) {
  const sftp = await startSftp({ ...server, port: 0, host: '127.0.0.1' });
  await sftp.stop();
  return sftp.fingerprints;
}

async function enrolSecondFactor(user) {
  const post = async (step, body) => (await user.post(`/auth/second-factor/${step}`, body)).json();
  const { secret } = await post('start', { password });
  const { recoveryCodes } = await post('confirm', { code: codeAt(secret, clock()) });
  return recoveryCodes;
}

/** Under the first key: accounts, a bank's file, a return, a check, an enrollment and a partner. */
async function august(server) {
  const agency = await server.addAgency('MO');
  const desk = deskOf(new Office(server, agency)).on('2026-08-24');
  await desk.act(exchange.setAchOriginator, { ...originator, offsetAccountNumber: '7766120945' });
  await desk.send(accounts, { fileName: 'accounts.csv' });
  const payments = fileOf('2026-08-24', [
    { taxTypeCode: '0115A', amount: 9_800n },
    { amount: 125_000n },
    { taxpayerId: '99999999', amount: 4_321n },
  ]);
  await desk.send(payments, { fileName: 'payments.ach' });

  const { accountId, pin } = await desk.enrol('1001');
  await desk.act(registerFilingCode, { accountId, kind: 'BEN', code: '61827364' });
  const { periodId } = await desk.fileReturn(accountId, '2026-07-31', '500.00');
  await desk.pay(accountId, '2026-07-31', '120.25');
  await desk.act(issueBill, { periodId, payBy: '2026-09-30' });
  await desk.runOn('2026-08-24T19:00');

  const partner = await addPartner(desk, 'riverbend', ['mo-txp'], { kind: 'BANK' });
  await doorOf(server, agency).hire('Ada', 'revenue');
  return {
    payments,
    pin,
    partnerPassword: partner.passwords.TEST,
    apiKey: await addApiKey(server.database, agency, { role: 'admin' }),
    recoveryCodes: await enrolSecondFactor(await doorOf(server, agency).hire('Bo', 'admin')),
    sftpFingerprints: await sftpFingerprints(server),
  };
}

/** Under the second: a debit that settles, an account, and a file that is left waiting. */
async function september(server) {
  const agency = await server.database.prisma.agency.findFirstOrThrow();
  const desk = deskOf(new Office(server, agency)).on('2026-08-31');
  const { id } = await desk.db.account.findFirstOrThrow({ where: { number: '1001' } });
  await desk.schedule(id, '300.00', '2026-09-02');
  await desk.runOn('2026-09-01T19:00');
  await desk.runOn('2026-09-03');
  await desk.register('1002', { tin: '074400002' });
  const bytes = bytesSource(fileOf('2026-09-03', [{ amount: 777n }]))();
  const file = { fileName: 'waiting.ach', sender: clerk, bytes };
  await exchange.receiveFile(desk.ledger, server.queue, file);
}

/** A second agency, whose files fill the tables of other kinds of program. */
async function otherKinds(server) {
  // prettier-ignore
  const ids = [
    'il-tobacco', 'va-fuel-813', 'mi-fuel', 'al-local', 'ia-return', 'ia-vsp', 'ny-estate',
    'ny-sales', 'ny-fiduciary', 'bai2', 'qwest-860',
  ];
  const office = new Office(server, await server.addAgency('XX', ids)).on('2026-12-18');
  for (const [seed, program] of ids.entries()) {
    const { sample, sampleAccounts, sampleLimit } = findProgram(program);
    const options = { count: Math.min(2, sampleLimit), seed };
    if (sampleAccounts) await office.send(writeAccounts(sampleAccounts(options)));
    await office.send(sample(options), { program });
  }
}

async function under(env, work) {
  const server = await startServer({ database: await openDatabase({ env }), worker: false, clock });
  return work(server).finally(server.stop);
}

/** Fills a new database, which ends under the key in the file. Gives what its users hold. */
export async function fillInstallation(DATABASE_URL, newKeyFile) {
  const first = { DATABASE_URL, FISC_KEY: '0'.repeat(64) };
  const issued = await under(first, august);
  await rotateKey({ env: first, newKeyFile });
  await under({ DATABASE_URL, FISC_KEY: testOnlyKey }, async (server) => {
    await september(server);
    await otherKinds(server);
  });
  return issued;
}

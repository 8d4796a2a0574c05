import { dryRun, expectedFilesOn, startQueue } from '@fisc/exchange';
import { bankDays, findAgency, ledgerOf } from '@fisc/ledger';
import { bytesSource, programs } from '@fisc/programs';
import { loadDemo, startDemo } from '../../packages/cli/src/demo/load.js';
import { newDatabase } from '../support/database.js';
import { clerk, ledgerFaults } from '../support/ledger.js';

// Early on the Monday of a holiday, and long after the dates in the samples.
const clock = () => new Date('2027-09-06T08:00:00Z');
let database, queue, ledger, signIns;

beforeAll(async () => {
  database = await newDatabase();
  queue = await startQueue(database);
  const { finish } = await startDemo({ database, queue, clock });
  // It is stopped in the middle of the debit cycle, and taken up again.
  let steps = 0;
  const signal = {
    throwIfAborted() {
      if (++steps === 60) throw new Error('Stopped');
    },
  };
  await expect(finish(signal)).rejects.toThrow('Stopped');
  signIns = await loadDemo({ database, queue, clock });
  ledger = ledgerOf(database, await findAgency(database.prisma, 'DEMO'), clock);
}, 240_000);
afterAll(async () => {
  await queue.stop();
  await database.close();
});

test('it is whole, verifies, and has a record for every screen', async () => {
  expect((await startDemo({ database, queue, clock })).finish).toBeUndefined();
  expect(await ledgerFaults(database)).toEqual([]);
  expect(signIns.map(({ role }) => role).join()).toBe(
    'revenue,admin,partner-manager,viewer,partner,city-auditor',
  );
  const wanted = {
    ...{ approval: {}, bill: {}, interchange: {}, cancellation: {}, listingReport: {} },
    ...{ informationReturn: {}, outboundFile: {}, fuelLoad: {}, bankAnswer: {}, achTest: {} },
    localityExport: { recordCount: { gt: 0 } },
    webhook: { status: 'PAUSED' },
    user: { mouId: { not: null } },
    pairedFile: { status: 'WAITING' },
    suspenseItem: { remittance: { payerName: '<b>A</b> & =1+1' } },
    debit: { account: { name: '<b>A</b> & =1+1' } },
  };
  const lacking = [];
  for (const [model, where] of Object.entries(wanted))
    if ((await ledger.db[model].count({ where })) === 0) lacking.push(model);
  expect(lacking).toEqual([]);
  const rejected = await ledger.db.transmission.findMany({
    where: { isTest: false, rejectedCount: { gt: 0 } },
    orderBy: { id: 'asc' },
  });
  expect(rejected.map(({ fileName }) => fileName.replace(/-\d.*/, ''))).toEqual([
    ...['resent-ach-credits', 'ach-credits', 'ach-tests'],
  ]);
});

test('the last banking day has money that reconciles, and a file is late', async () => {
  const friday = await bankDays(ledger, { from: '2027-09-03', to: '2027-09-03' });
  expect(friday.map(({ flow, difference }) => [flow, difference])).toEqual([
    ['ACH_IN', 0n],
    ['OTHER_IN', 0n],
  ]);
  expect(await expectedFilesOn(ledger, '2027-09-06')).toMatchObject([{ status: 'LATE' }]);
});

test('the sample files post, but for those that answer other files', async () => {
  const faulted = [];
  for (const { id, sample, sampleLimit, postsNothing } of programs) {
    if (postsNothing) continue;
    const text = [...sample({ count: Math.min(10, sampleLimit), seed: 1 })].join('');
    const file = { fileName: id, sender: clerk, bytes: bytesSource(text)() };
    const { program, verdict } = await dryRun(ledger, file);
    if (program !== id || verdict !== 'accepted') faulted.push(id);
  }
  expect(faulted).toEqual([
    ...['ach-returns', 'ny-estate-adjustments', 'ny-ifta-ach-ack', 'ny-ifta-ach-returns'],
  ]);
}, 120_000);

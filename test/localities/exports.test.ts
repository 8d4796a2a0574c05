import { createLogger, issueLocalityKey, startWorker, writeLocalityExports } from '@fisc/exchange';
import { reverseEntry, reverseRemittance, setSetting, toDollars } from '@fisc/ledger';
import { bytesSource, checkFile } from '@fisc/programs';
import {
  november,
  october,
  row,
  tables,
} from '../../packages/programs/src/al-local/fixtures/returns.js';
import { clientOf } from '../support/server.js';
import { useAlabama } from './office.js';

// The returns' arithmetic is worked out beside them, in their fixture.
const openAlabama = useAlabama();

/** Of each detail, what stands in some of the guide's columns. */
function columnsOf(text, ...ranges) {
  const details = text.split('\n').slice(0, -2);
  return details.map((line) =>
    ranges.map(([first, last]) => line.slice(first - 1, last).trim()).join(' '),
  );
}

const [account, code, amount, rateType] = [
  [540, 549],
  [35, 36],
  [37, 49],
  [635, 640],
];

test('from an upload to the three exports, every cent agrees with the ledger', async () => {
  const al = await openAlabama();
  const { verdict, findings, items } = await al.fileBoth();
  expect([verdict, findings]).toEqual(['accepted', []]);
  expect((await al.period(al.onTime, '2026-11-30')).entries).toEqual(['ORIGINAL_RETURN 441.14']);
  expect((await al.period(al.late, '2026-10-31')).entries).toEqual([
    'ORIGINAL_RETURN 285.00',
    'PENALTY 75.95',
    'INTEREST 1.08',
  ]);

  // Friday. The first run also writes the day before, which is empty.
  expect(await al.exportOn('2026-12-18T15:59')).toHaveLength(3);
  expect(await al.exportOn('2026-12-18T16:00')).toEqual([
    'Writes 3 files of returns for 12/18/2026, with 7 records of $363.61.',
  ]);
  const returns = await al.exportText('NSA9200261218.txt');
  const [onTime, , late] = items.map(({ confirmationNumber }) => confirmationNumber);
  expect(
    columnsOf(returns, [95, 105], [36, 36], [216, 221], [248, 254], [191, 203], [392, 392]),
  ).toEqual([
    `${onTime}  RmFEE 001.500 0000000005842 N`,
    `${onTime}  Gener 003.500 0000000016882 N`,
    `${onTime}  Gener 001.750 0000000000562 Y`,
    `${onTime}  Farm 001.500 0000000001447 N`,
    `${late} 1 Gener 003.500 0000000007516 N`,
    `${late} 1 Farm 001.500 0000000001611 N`,
  ]);
  expect(columnsOf(returns, [49, 94], [41, 48], [257, 264], [434, 449], [458, 474])[0]).toBe(
    `Cafe Olive 01112026 20261221 12/18/2026 10:00 ${items[1].confirmationNumber}`,
  );
  expect(returns.split('\n').at(-2)).toBe('***TRAILER**0000000000060000000033860'.padEnd(856));

  // Monday. Both debits settle: 441.14 less a credit of 20.00, and the city's 91.27.
  await al.runOn('2026-12-18T19:00');
  await al.runOn('2026-12-21T06:00');
  await al.exportOn('2026-12-21T16:35');
  const payments = await al.exportText('9200261221.txt');
  expect(columnsOf(payments, account, rateType, amount, [100, 108], [460, 509])).toEqual([
    'R000000001 Gener 168.82 1234 Selma',
    'R000000001 Gener 5.62 1234 Selma',
    'R000000001 Farm 14.47 1234 Selma',
    'R000000001 RmFEE 58.42 1234 Selma',
    '9501000002 Gener 75.16 7766 ',
    '9501000002 Farm 16.11 7766 ',
  ]);
  expect(columnsOf(await al.exportText('7300261221.txt'), amount)).toEqual(['25.01']);

  // The worker is down for three days. A debit comes back, and a check pays the state's 270.76 and 29.24 more.
  const debit = await al.db.debit.findFirstOrThrow({ where: { accountId: al.late } });
  await al.on('2026-12-22T09:00').answer([{ to: debit, code: 'R01' }]);
  await al.on('2026-12-22T16:35').pay(al.late, '2026-10-31', '300.00');
  const runs = await Promise.all([1, 2].map(() => al.exportOn('2026-12-24T17:00')));
  expect(runs.flat()).toHaveLength(9);
  expect(columnsOf(await al.exportText('D9200261222.txt'), account, code, amount)).toEqual([
    '9501000002 01 -75.16',
    '9501000002 01 -16.11',
  ]);
  expect(columnsOf(await al.exportText('9200261223.txt'), amount)).toEqual(['24.08', '5.16']);
  expect(await al.exportText('9400261224.txt')).toBe(
    `AF${'9400'.padStart(36)}${'9400'.padStart(13)}${'0'.padStart(13)}${'0.00'.padStart(13)}\n`,
  );

  // Six weekdays, three localities, three files. Each is read back by its own definitions.
  const written = await al.db.localityExport.findMany({ include: { file: true } });
  expect(written).toHaveLength(54);
  const totals = { RETURNS: 0n, PAYMENTS: 0n, DEBITS: 0n };
  for (const { kind, file } of written) {
    const report = await checkFile(bytesSource(await al.exportText(file.fileName)), undefined, {
      today: '2026-12-24',
    });
    expect(report.findings).toEqual([]);
    totals[kind] += BigInt(report.totals.amount.replace('.', ''));
  }
  expect(Object.values(totals).map(toDollars)).toEqual(['363.61', '392.85', '-91.27']);
  const periods = [
    await al.period(al.onTime, '2026-11-30'),
    await al.period(al.late, '2026-10-31'),
  ];
  // The localities' 301.58 and the state's 148.80 and 270.76 are the 721.14 that the ledger holds.
  expect(periods.map(({ resources, balance }) => [resources, balance])).toEqual([
    ['421.14', '20.00'],
    ['300.00', '62.03'],
  ]);
  const kept = await al.db.localityShare.aggregate({
    where: { isForLocality: false },
    _sum: { amount: true },
  });
  expect(toDollars(kept._sum.amount)).toBe('419.56');
  await expect(
    al.database.pool.query('UPDATE locality_share SET export_id = NULL'),
  ).rejects.toThrow(/is refused/);
});

test('a return that is reversed and filed again is charged once, and its money moves with it', async () => {
  const al = await openAlabama();
  const unpaid = october.replace(',S,N,', ',R,N,');
  await al.send(unpaid);
  const { remittanceId } = await al.pay(al.late, '2026-10-31', '362.03');
  await al.exportOn('2026-12-18T17:00');
  await al.act(reverseEntry, { entryId: (await al.period(al.late, '2026-10-31')).rows[0].id });
  await al.send(unpaid.replaceAll('CP-18', 'CP-19'));
  expect((await al.period(al.late, '2026-10-31')).liabilities).toBe('362.03');
  await al.exportOn('2026-12-21T17:00');
  const sharesIn = async (name) => columnsOf(await al.exportText(name), [523, 539], code, amount);
  expect(await sharesIn('D9200261221.txt')).toEqual(['CP-18 00 -75.16', 'CP-18 00 -16.11']);
  expect(await sharesIn('9200261221.txt')).toEqual(['CP-19 1 75.16', 'CP-19 1 16.11']);

  // A locality that the state has taken over is still told of a check that bounces.
  const localities = tables.localities.map((each) => ({ ...each, administrator: 'STATE' }));
  await al.setTables({ localities });
  await al.act(reverseRemittance, { remittanceId });
  await al.exportOn('2026-12-22T17:00');
  expect(await sharesIn('D9200261222.txt')).toEqual(['CP-19 00 -75.16', 'CP-19 00 -16.11']);
  expect(await al.db.localityExport.count({ where: { day: new Date('2026-12-22') } })).toBe(1);
});

test("an agency's own times take the place of the guide's, from their date", async () => {
  const al = await openAlabama();
  const value = { returnsTime: '09:00', paymentsTime: '18:30' };
  await al.act(setSetting, { name: 'localityExportTimes', effectiveFrom: '2026-12-21', value });
  await al.exportOn('2026-12-18T16:35');
  const kindsWritten = [];
  for (const time of ['08:59', '09:00', '18:29', '18:30'])
    kindsWritten.push((await al.exportOn(`2026-12-21T${time}`)).length);
  expect(kindsWritten).toEqual([0, 1, 0, 2]);
});

test('with no tables the declared tax posts, a warning says so, and nothing is exported', async () => {
  const al = await openAlabama({});
  await al.register('R000000013', { tin: '070000013', filingFrequency: 'THIRTEEN_PERIOD' });
  const fourWeeks = (period) => row({ account: 'R000000013', frequency: 'W', period, method: 'V' });
  const { verdict, findings } = await al.send(
    november + fourWeeks('20261003') + fourWeeks('20261031'),
  );
  expect([verdict, findings.map(({ code }) => code)]).toEqual(['accepted', ['al-local.no-tables']]);
  expect((await al.period(al.onTime, '2026-11-30')).balance).toBe('441.14');
  expect([await al.db.taxReturn.count(), await al.db.localityLine.count()]).toEqual([3, 8]);
  expect(await al.exportOn('2026-12-21T17:00')).toEqual([]);
  expect(await al.attempt(writeLocalityExports, {})).toMatchObject({ code: 'ALREADY_DONE' });
});

test('a locality pulls its own files with its own key, which opens nothing else', async () => {
  const other = await openAlabama();
  const { secret: otherKey } = await other.act(issueLocalityKey, { locality: '9200' });
  const al = await openAlabama();
  await al.fileBoth();
  const { server, agency } = al;
  const admin = await server.clientFor(agency, 'admin', 'Ada');
  const act = async (name, input) =>
    (
      await admin.query(`mutation { result: ${name}(input: ${input}, reason: "Asked", idempotencyKey: ${JSON.stringify(input)}) {
      ... on Done { issuedLocalityKey } ... on Refusal { code } } }`)
    ).result;
  al.on('2026-12-18T16:05');
  expect(await act('writeLocalityExports', '{ day: "2026-12-17" }')).toEqual({
    code: 'NOT_ALLOWED',
  });
  await act('writeLocalityExports', '{ day: "2026-12-18" }');
  expect([
    await act('issueLocalityKey', '{ locality: "7001" }'),
    await act('issueLocalityKey', '{ locality: "1" }'),
  ]).toEqual([{ code: 'NOT_ALLOWED' }, { code: 'NOT_FOUND' }]);
  const { issuedLocalityKey: key } = await act('issueLocalityKey', '{ locality: "9200" }');
  expect(await act('issueLocalityKey', '{ locality: "9200" }')).toEqual({
    issuedLocalityKey: null,
  });
  const { rows } = await al.database.pool.query(
    'SELECT t::text FROM locality_key t UNION ALL SELECT t::text FROM action t',
  );
  expect(JSON.stringify(rows)).not.toContain(key.slice(-64));

  const holding = (secret) => clientOf(server.url, { authorization: `Bearer ${secret}` });
  const city = holding(key);
  const list = async (query = '') => (await city.request(`/onespot/files${query}`)).json();
  const path = '/onespot/files/NSA9200261218.txt';
  await city.request(path, { method: 'HEAD' });
  expect(await list('?pulled=false')).toEqual({
    locality: '9200',
    files: [
      {
        name: 'NSA9200261218.txt',
        kind: 'returns',
        day: '2026-12-18',
        records: 6,
        amount: '338.60',
        size: 7 * 857,
        pulledAt: null,
        path,
      },
    ],
  });
  expect(await (await city.request(path)).text()).toBe(await al.exportText('NSA9200261218.txt'));
  expect([(await list('?pulled=false')).files, (await list('?from=2026-12-19')).files]).toEqual([
    [],
    [],
  ]);
  const { localityExports, localityKeys } = await admin.query(`{
    localityExports(isPulled: true) { nodes { pulledAt locality { name } file { downloadPath } pulls { nodes { key { lastFour } } } } }
    localityKeys { nodes { id } } }`);
  expect(localityExports.nodes).toMatchObject([
    {
      pulledAt: '2026-12-18T22:05:00.000Z',
      locality: { name: 'Cedar Point' },
      pulls: { nodes: [{ key: { lastFour: key.slice(-4) } }] },
    },
  ]);

  const { downloadPath } = localityExports.nodes[0].file;
  const statuses = async (...responses) =>
    (await Promise.all(responses)).map(({ status }) => status);
  expect(
    await statuses(admin.request(downloadPath), city.request('/onespot/files?from=soon')),
  ).toEqual([200, 400]);
  expect(
    await statuses(
      city.request('/onespot/files/NSA7300261218.txt'),
      holding(otherKey).request(path),
    ),
  ).toEqual([404, 404]);
  expect(
    await statuses(
      city.ask('{ viewer { role } }'),
      city.request(downloadPath),
      city.send('a.csv', november),
      admin.request(path),
      clientOf(server.url).request(path),
    ),
  ).toEqual(Array(5).fill(401));
  await act('revokeLocalityKey', `{ keyId: "${localityKeys.nodes[0].id}" }`);
  expect(await statuses(city.request(path), city.request('/onespot/files'))).toEqual([401, 401]);
});

test('a worker finds the exports that are due', async () => {
  const al = await openAlabama();
  const logger = Object.assign(createLogger(), { level: 'silent' });
  const done = new Promise((resolve, reject) => {
    logger.info = ({ agency }, words) => agency === al.agency.code && resolve(words);
    logger.error = ({ err }) => reject(err);
  });
  const worker = await startWorker(al.database, al.queue, logger, () => al.now);
  try {
    expect(await done).toContain('Writes 3 files of debits for 12/17/2026');
  } finally {
    await worker.stop();
  }
});

import { text } from 'node:stream/consumers';
import { dryRun, sealedSource, withdrawFile } from '@fisc/exchange';
import { bytesSource } from '@fisc/programs';
import { $, clerk, useOffices } from '../support/ledger.js';
import { useProgram } from '../support/programs.js';

// Two programs whose files are JSON: a deposit of one payment, and the advice that totals it.
const pairing = {
  with: 'file',
  sides: [
    { program: 'deposit', name: 'deposit file' },
    { program: 'advice', name: 'advice of deposit' },
  ],
  judge: (deposit, advice) =>
    deposit.amount === advice.amount
      ? []
      : [
          {
            rule: { code: 'deposit.total', level: 'rejects-file' },
            message: `The deposit is of ${deposit.amount} and the advice of ${advice.amount}.`,
            at: { advice: { line: 1, column: 7, length: 5, field: 'Total' } },
          },
        ],
};

const place = { line: 1, lastLine: 1, outcome: 'accepted' };
const itemOf = {
  advice: (amount) => ({ kind: 'document', ...place, amount }),
  deposit: (amount) => ({
    ...{ kind: 'payment', ...place, amount, method: 'check', submittedDate: '2026-12-17' },
    ...{ taxpayerId: '1', taxType: 'sales', taxTypeCode: null, periodEnd: '2026-11-30' },
    ...{ paymentType: 'return', return: null, fault: null },
  }),
};
const broken = { severity: 'error', code: 'deposit.broken', line: 1, message: 'It is broken.' };
let isDepositBarred = false;

for (const id of ['deposit', 'advice']) {
  useProgram({
    ...{ id, pairing, taxTypes: [], recognises: () => false },
    async *read(source) {
      const identity = await text(source());
      const { key, amount, isBroken, ...cited } = JSON.parse(identity);
      const rejected = isBroken || (id === 'deposit' && isDepositBarred);
      yield { items: [itemOf[id]($(amount))], findings: rejected ? [broken] : [] };
      const pair = key ? { key, figures: { amount }, ...cited } : undefined;
      return { rejected, totals: { amount }, identity, pair };
    },
  });
}

const openOffice = useOffices();
const fileOf = (facts) => JSON.stringify({ key: 'monday', amount: '10.00', ...facts });

async function open() {
  const office = await openOffice(['deposit', 'advice']);
  await office.register('1');
  const files = () =>
    office.db.transmission.findMany({
      orderBy: { id: 'asc' },
      include: { pairedFile: true, findings: true, acknowledgments: { orderBy: { id: 'asc' } } },
    });
  return Object.assign(office, {
    files,
    put: (program, facts, more) =>
      office.send(fileOf(facts), { program, fileName: `${program}.txt`, ...more }),
    /** For each file: its verdict, its standing and its findings. */
    states: async () =>
      (await files()).map(({ verdict, pairedFile, findings }) =>
        [verdict, pairedFile?.status, ...findings.map(({ code }) => code)]
          .filter(Boolean)
          .join(' '),
      ),
    posted: async () => (await office.db.payment.findMany()).map(({ amount }) => amount),
  });
}

describe.each([
  ['deposit', 'advice'],
  ['advice', 'deposit'],
])('the %s first', (first, second) => {
  test('it waits with nothing posted, and then both post and both are answered', async () => {
    const office = await open();
    expect(await office.put(first)).toMatchObject({
      verdict: 'accepted',
      pairing: { status: 'waiting' },
    });
    expect([await office.posted(), (await office.files())[0].acceptedCount]).toEqual([[], 0]);

    expect((await office.put(second)).pairing.status).toBe('matched');
    expect(await office.states()).toEqual(['ACCEPTED MATCHED', 'ACCEPTED MATCHED']);
    expect(await office.posted()).toEqual([1000n]);
    const [{ acknowledgments, acceptedCount }] = await office.files();
    const answers = acknowledgments.map(({ fileId }) =>
      text(sealedSource(office.ledger, fileId)()),
    );
    expect([acceptedCount, ...(await Promise.all(answers))]).toEqual([
      1,
      expect.stringContaining('Result:   Waiting\nStatus:   It waits for its'),
      expect.stringContaining(`Accepted\nStatus:   It posted together with "${second}.txt"`),
    ]);
  });

  test('figures that disagree reject both, and the pair can be sent again', async () => {
    const office = await open();
    const amounts = { deposit: '10.00', advice: '11.00' };
    for (const id of [first, second]) await office.put(id, { amount: amounts[id] });
    expect(await office.states()).toEqual(Array(2).fill('REJECTED REJECTED deposit.total'));
    for (const { program, findings } of await office.files()) {
      expect(findings[0]).toMatchObject({
        message: 'The deposit is of 10.00 and the advice of 11.00.',
        column: program === 'advice' ? 7 : null,
      });
    }
    expect(await office.posted()).toEqual([]);
    for (const id of [first, second]) await office.put(id, { stamp: 'later', resends: 'monday' });
    expect(await office.posted()).toEqual([1000n]);
  });

  test.each([
    ['its key', 'monday'],
    ['no key', null],
  ])('a broken file with %s takes its partner down, before or after it', async (_, key) => {
    const office = await open();
    await office.put(first, { key, isBroken: true });
    await office.put(second);
    await office.put(first, { key: 'tuesday' });
    await office.put(second, { key: key && 'tuesday', isBroken: true });
    const [bad, good] = ['deposit.broken', 'pair.partner-rejected'].map(
      (code) => `REJECTED REJECTED ${code}`,
    );
    expect([await office.states(), await office.posted()]).toEqual([[bad, good, good, bad], []]);
  });
});

test('pairs and their copies that arrive at once each post once', async () => {
  const office = await open();
  const sent = ['a', 'b', 'a'].flatMap((key) => ['deposit', 'advice'].map((id) => [id, { key }]));
  for (const some of [sent.slice(0, 2), sent.slice(2, 4)])
    await Promise.all([...some, some[0]].map(([id, facts]) => office.put(id, facts)));
  const matched = (await office.states()).filter((state) => state === 'ACCEPTED MATCHED');
  expect([matched.length, await office.posted()]).toEqual([4, [1000n, 1000n]]);
});

test('a file with no place in a pair is rejected alone', async () => {
  const office = await open();
  await office.put('deposit');
  await office.put('deposit');
  await office.put('deposit', { stamp: 'later', resends: 'monday' });
  await office.put('advice', { stamp: 'later', resends: 'sunday' });
  await office.put('advice');
  await office.put('deposit');
  await office.put('deposit', { amount: '12.00' });
  expect(await office.states()).toEqual([
    'ACCEPTED MATCHED',
    'REJECTED pair.already-waiting',
    'REJECTED pair.not-rejected',
    'REJECTED pair.not-rejected',
    'ACCEPTED MATCHED',
    'REJECTED intake.repeat',
    'REJECTED pair.already-posted',
  ]);
});

test('a retransmission is not taken down by the original of its partner', async () => {
  const office = await open();
  await office.put('deposit', { isBroken: true });
  for (const id of ['advice', 'deposit'])
    await office.put(id, { stamp: 'later', resends: 'monday' });
  expect(await office.posted()).toEqual([1000n]);
});

test('a file that has gone bad while it waited is rejected with its partner', async () => {
  const office = await open();
  await office.put('deposit');
  isDepositBarred = true;
  await office.put('advice').finally(() => (isDepositBarred = false));
  expect(await office.states()).toEqual([
    'REJECTED REJECTED deposit.broken',
    'REJECTED REJECTED pair.partner-rejected',
  ]);
});

test('tests meet only tests, and a dry run settles nothing', async () => {
  const office = await open();
  await office.put('deposit');
  const test = { isTest: true };
  expect(await office.put('advice', { amount: '11.00' }, test)).not.toHaveProperty('pairing');
  await office.put('deposit', {}, test);
  const bytes = bytesSource(fileOf())();
  const tried = await dryRun(office.ledger, {
    program: 'advice',
    fileName: 'a',
    sender: clerk,
    bytes,
  });
  expect([tried.pairing.status, await office.states(), await office.posted()]).toEqual([
    'matched',
    ['ACCEPTED WAITING', 'ACCEPTED TESTED', 'REJECTED TESTED deposit.total'],
    [],
  ]);
});

test('staff withdraw a waiting file, once, and another can take its place', async () => {
  const office = await open();
  await office.put('deposit', { amount: '99.00' });
  const [{ id: transmissionId }] = await office.files();
  await office.act(withdrawFile, { transmissionId }, { reason: 'The bank sent the wrong day.' });
  expect((await office.acknowledgments())[1]).toContain(
    'The agency withdrew it on 12/18/2026: The bank sent the wrong day.',
  );
  expect(await office.attempt(withdrawFile, { transmissionId })).toMatchObject({
    code: 'NOT_ALLOWED',
  });
  await office.put('advice');
  await office.put('deposit');
  expect([(await office.states())[0], await office.posted()]).toEqual([
    'REJECTED WITHDRAWN pair.withdrawn',
    [1000n],
  ]);
});

import { checkFor, openOffice, returnFor } from './office.js';

let office, clerk, colleague;

beforeAll(async () => {
  office = await openOffice();
  clerk = await office.hire('revenue', 'Rae Venue');
  colleague = await office.hire('revenue', 'Cole League');
});

afterAll(() => office.stop());

const balancesOf = async (accountId) =>
  (
    await clerk.read(accountId, 'periods(orderBy: EARLIEST) { nodes { balance } }')
  ).periods.nodes.map(({ balance }) => balance);

const entriesOf = async (periodId, fields) =>
  (await clerk.read(periodId, `entries(orderBy: OLDEST) { nodes { ${fields} } }`)).entries.nodes;

describe('every mutation', () => {
  test('a preview tells the effect, keeps nothing, and leaves its key free', async () => {
    const accountId = await clerk.register('1');
    const check = checkFor(accountId, '40.00');
    const preview = await clerk.act('keyRemittance', check, { key: 'one', preview: true });
    expect(preview).toMatchObject({
      preview: true,
      remittance: null,
      effects: [
        {
          period: null,
          endDate: '2026-10-31',
          balanceBefore: '0.00',
          balanceAfter: '-40.00',
          entries: [{ type: 'PAYMENT', amount: '40.00' }],
        },
      ],
    });
    expect(await balancesOf(accountId)).toEqual([]);
    expect(await clerk.act('keyRemittance', check, { key: 'one' })).toMatchObject({
      preview: false,
      replayed: false,
      summary: preview.summary,
    });
  });

  test('a key posts once, however often and however soon it is sent', async () => {
    const accountId = await clerk.register('2');
    const send = (amount) =>
      clerk.attempt('keyRemittance', checkFor(accountId, amount), { key: 'two' });
    const answers = await Promise.all([send('10.00'), send('10.00'), send('10.00')]);
    expect(answers.map(({ replayed }) => replayed).sort()).toEqual([false, true, true]);
    expect(new Set(answers.map(({ remittance }) => remittance.id)).size).toBe(1);
    expect(await send('11.00')).toMatchObject({ code: 'KEY_REUSED', field: 'idempotencyKey' });
    expect(await balancesOf(accountId)).toEqual(['-10.00']);
  });

  test('a refusal names the input at fault', async () => {
    const accountId = await clerk.register('3');
    expect(
      await clerk.attempt('keyRemittance', { ...checkFor(accountId, '0.00'), amount: '1.00' }),
    ).toEqual({
      __typename: 'Refusal',
      code: 'INVALID_INPUT',
      message: 'The amount must be more than zero.',
      field: 'payments.0.amount',
    });
    expect((await clerk.attempt('closeAccount', { accountId }, { reason: ' ' })).field).toBe(
      'reason',
    );
    const ofAnotherKind = accountId.replace('account', 'period');
    expect((await clerk.attempt('closeAccount', { accountId: ofAnotherKind })).code).toBe(
      'NOT_FOUND',
    );
  });

  test.each([[12.5], ['12.345'], ['1e3'], ['$5']])('%j is not money', async (amount) => {
    await expect(clerk.attempt('assessTax', { periodId: 'period_1', amount })).rejects.toThrow(
      /Give dollars and cents.*BAD_USER_INPUT/s,
    );
  });

  test('each of two in one request sees what came before it', async () => {
    const { period } = await clerk.act('fileReturn', returnFor(await clerk.register('4'), '5.00'));
    const assess = (key) =>
      `${key}: assessTax(input: { periodId: "${period.id}", amount: "1" }, reason: "Audit", idempotencyKey: "${key}") { ... on Done { period { balance } } }`;
    expect(await clerk.query(`mutation { ${assess('a')} ${assess('b')} }`)).toEqual({
      a: { period: { balance: '6.00' } },
      b: { period: { balance: '7.00' } },
    });
  });
});

describe('accounts', () => {
  const address = (street) => ({ street, city: 'Rolla', state: 'MO', zip: '65401' });
  const found = async (filter) =>
    (await clerk.query(`{ accounts(${filter}) { totalCount } }`)).accounts.totalCount;

  test('name, address, frequency and status change, and leave a history', async () => {
    const accountId = await clerk.register('10', { address: address('1 Elm St') });
    await clerk.act('editAccount', { accountId, name: '<b>A</b> & =1+1' });
    await clerk.act('markAddress', { accountId, undeliverable: true });
    await clerk.act('changeAddress', { accountId, address: address('2 Oak St') });
    await clerk.act('changeFilingFrequency', {
      accountId,
      filingFrequency: 'QUARTERLY',
      effectiveFrom: '2027-01-01',
    });
    await clerk.act('closeAccount', { accountId });
    await clerk.act('reopenAccount', { accountId }, { reason: 'Closed by mistake' });
    expect(
      await clerk.read(
        accountId,
        `name status filingFrequency pastFrequencies { frequency until } address { street }
      addresses { street undeliverable } actions(first: 1) { totalCount nodes { kind author reason summary } }`,
      ),
    ).toEqual({
      name: '<b>A</b> & =1+1',
      status: 'OPEN',
      filingFrequency: 'QUARTERLY',
      pastFrequencies: [{ frequency: 'MONTHLY', until: '2026-12-31' }],
      address: { street: '2 Oak St' },
      addresses: [
        { street: '2 Oak St', undeliverable: false },
        { street: '1 Elm St', undeliverable: true },
      ],
      actions: {
        totalCount: 7,
        nodes: [
          {
            kind: 'reopenAccount',
            author: 'Rae Venue',
            reason: 'Closed by mistake',
            summary: [expect.stringContaining('Reopens')],
          },
        ],
      },
    });
  });

  test('a joint holder and another identifier find the account while they are on it', async () => {
    const accountId = await clerk.register('11');
    await clerk.act('addJointHolder', { accountId, name: 'Sam Roe', tin: '900-55-6666' });
    await clerk.act('addIdentifier', { accountId, label: 'Permit', value: 'P-77' });
    expect([await found('search: "900556666"'), await found('number: "P-77"')]).toEqual([1, 1]);

    const { jointHolders, identifiers } = await clerk.read(
      accountId,
      'jointHolders { id maskedTin } identifiers { id }',
    );
    expect(jointHolders[0].maskedTin).toBe('*****6666');
    await clerk.act('removeJointHolder', { accountId, customerId: jointHolders[0].id });
    await clerk.act('removeIdentifier', { identifierId: identifiers[0].id });
    expect([await found('search: "900556666"'), await found('number: "P-77"')]).toEqual([0, 0]);
  });

  test('an extension that ends on a Saturday rolls to the Monday', async () => {
    const { period } = await clerk.act('grantExtension', {
      accountId: await clerk.register('12'),
      periodEnd: '2026-10-31',
      extendedDueDate: '2027-01-09',
    });
    expect(await clerk.read(period.id, 'extendedDueDate')).toEqual({
      extendedDueDate: '2027-01-11',
    });
  });
});

describe('returns', () => {
  test('lines and schedules are kept, and can be searched', async () => {
    const lines = [{ number: '1', label: 'Gross sales', amount: '2000.00' }];
    const scheduleLines = [
      { schedule: 'A', description: 'Cigars', reference: 'INV-88', amount: '2000.00' },
    ];
    const { taxReturn } = await clerk.act(
      'fileReturn',
      returnFor(await clerk.register('20'), '84.50', { lines, scheduleLines }),
    );
    expect(await clerk.read(taxReturn.id, 'lines { number label amount }')).toEqual({ lines });
    expect(
      await clerk.query(
        '{ scheduleLines(search: "inv-8") { nodes { taxReturn { id } } } taxReturns(search: "shop 20") { totalAmount } }',
      ),
    ).toEqual({ scheduleLines: { nodes: [{ taxReturn }] }, taxReturns: { totalAmount: '84.50' } });
  });

  test('a replaced return is told from a reversed one', async () => {
    const accountId = await clerk.register('21');
    const { period, taxReturn } = await clerk.act('fileReturn', returnFor(accountId, '100.00'));
    await clerk.act('fileReturn', returnFor(accountId, '80.00', { kind: 'REPLACEMENT' }));
    expect(await clerk.read(period.id, 'filingStatus balance')).toEqual({
      filingStatus: 'FILED_ADJUSTED',
      balance: '80.00',
    });
    await clerk.act('reverseEntry', { entryId: (await entriesOf(period.id, 'id'))[1].id });
    expect((await entriesOf(period.id, 'status')).map(({ status }) => status)).toEqual([
      'REPLACED',
      'REVERSED',
      'POSTED',
      'POSTED',
    ]);
    expect(await clerk.read(taxReturn.id, 'status')).toEqual({ status: 'REPLACED' });
  });
});

describe('corrections', () => {
  test('a payment is transferred, split, and its credit carried forward', async () => {
    const [wrong, right] = [await clerk.register('30'), await clerk.register('31')];
    const [first] = (await clerk.act('keyRemittance', checkFor(wrong, '100.00'))).remittance
      .payments.nodes;
    const moved = await clerk.act('transferPayment', {
      paymentId: first.id,
      accountId: right,
      periodEnd: '2026-10-31',
    });
    expect(await clerk.read(first.id, 'status entry { status }')).toEqual({
      status: 'TRANSFERRED',
      entry: { status: 'TRANSFERRED' },
    });

    const { effects } = await clerk.act('splitPayment', {
      paymentId: moved.remittance.payments.nodes[1].id,
      parts: [{ accountId: right, periodEnd: '2026-09-30', amount: '30.00' }],
    });
    await clerk.act('carryCreditForward', { periodId: effects[0].period.id, amount: '25.00' });
    expect([await balancesOf(wrong), await balancesOf(right)]).toEqual([
      ['0.00'],
      ['-30.00', '-45.00', '-25.00'],
    ]);
  });

  test('a large refund waits for a second person', async () => {
    const { effects } = await clerk.act(
      'keyRemittance',
      checkFor(await clerk.register('32'), '5000.00'),
    );
    const ask = () =>
      clerk.attempt('refundCredit', { periodId: effects[0].period.id, amount: '1000.01' });
    const asked = await ask();
    expect(asked).toMatchObject({
      __typename: 'AwaitingApproval',
      approval: { status: 'WAITING' },
      period: { balance: '-5000.00' },
    });
    const waiting =
      '{ approvals(status: WAITING) { nodes { amount requestedByViewer request { author } } } }';
    expect((await colleague.query(waiting)).approvals.nodes).toEqual([
      { amount: '1000.01', requestedByViewer: false, request: { author: 'Rae Venue' } },
    ]);

    const approvalId = asked.approval.id;
    expect((await clerk.attempt('approve', { approvalId })).code).toBe('SAME_PERSON');
    expect(await colleague.act('approve', { approvalId })).toMatchObject({
      approval: { status: 'APPROVED' },
      period: { balance: '-3999.99' },
    });
    expect(await colleague.act('decline', { approvalId: (await ask()).approval.id })).toMatchObject(
      { approval: { status: 'DECLINED' }, period: { balance: '-3999.99' } },
    );
  });
});

test('nothing above was a fault', () => expect(office.logs).toEqual([]));

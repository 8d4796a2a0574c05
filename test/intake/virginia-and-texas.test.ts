import { changeProgramTable, fuelDiscrepancies } from '@fisc/exchange';
import { findProgram } from '@fisc/programs';
import { changed } from '../../packages/programs/src/tax-813/fixtures/typed.js';
import * as tx from '../../packages/programs/src/tx-ifta-813/fixtures/filings.js';
import * as va from '../../packages/programs/src/va-fuel-813/fixtures/filings.js';
import { useDesks } from '../debits/desk.js';

const openDesk = useDesks();

/** An agency with one program, and a way to send it sets that gives the codes of the findings. */
async function taking(program, fileOf) {
  const desk = (await openDesk({ programs: [program] })).on('2026-12-18');
  let number = 0;
  const send = async (sets, usage) => {
    const { findings } = await desk.send(fileOf(sets, { usage, number: ++number }));
    return findings.map(({ code }) => code);
  };
  return { desk, db: desk.db, send };
}

describe('Virginia', () => {
  async function withFilers() {
    const agency = await taking('va-fuel-813', va.fileOf);
    const register = (number, tin) => agency.desk.register(number, { taxType: 'motor-fuel', tin });
    await register('T54VA900100', '083330000');
    await register('08444000000', '084440000');
    return { ...agency, accountId: await register('08111222200', '081112222') };
  }

  test('all five reports post with their loads, tax and debit, and a test never does', async () => {
    const { desk, db, send, accountId } = await withFilers();
    const addRow = (setting, row) => {
      const given = Object.entries({ from: '2026-01-01', schedule: '5', ...row });
      const add = [{ cells: given.map(([column, value]) => ({ column, value })) }];
      const part = { program: 'va-fuel-813', setting, effectiveFrom: '2026-01-01' };
      return desk.act(changeProgramTable, { ...part, add });
    };
    await addRow('rates', { rate: '0.20' });
    await addRow('priceRates', { percent: '2' });
    const sets = [va.terminal, va.paying(va.supplier), va.carrier, va.importer, va.wholesaler];
    expect(await send(sets, 'T')).toEqual([]);
    expect([await db.taxReturn.count(), await db.debit.count()]).toEqual([0, 0]);

    expect(await send(va.amendment)).toEqual(['return.no-original']);
    expect(await send(sets)).toEqual([]);
    expect(await send([va.amendment, va.idle])).toEqual([]);
    const returns = await db.taxReturn.findMany({
      orderBy: { id: 'asc' },
      include: { fuelLoads: true },
    });
    // 15,004 gallons at 20 cents, 2% of $37,576.95, and then 500 gallons more.
    expect(returns.map(({ form, taxDue, fuelLoads }) => [form, taxDue, fuelLoads.length])).toEqual([
      ['TOR', 0n, 3],
      ['SDR', 300080n, 3],
      ['CCR', 0n, 1],
      ['SUM-BI', 0n, 1],
      ['WHR', 75154n, 2],
      ['SDR', 10000n, 2],
      ['SUM-DS', 0n, 0],
    ]);
    expect((await desk.period(accountId, '2026-11-30')).liabilities).toBe('3852.34');
    expect(await db.scheduleLine.count()).toBe(2);
    expect(await db.debit.findMany()).toMatchObject([
      { accountId, amount: 300080n, settlementDate: new Date('2026-12-28') },
    ]);
    expect(await send(va.carrier)).toEqual(['return.already-filed']);
  });

  test('the cross-check finds other gallons, until they are amended, and a missing load', async () => {
    const { desk, send } = await withFilers();
    const listed = async () => {
      const month = { month: '2026-11-01', tolerance: 0n };
      const { rows } = await fuelDiscrepancies(desk.ledger, month, {}, { size: 10 });
      return rows
        .filter(({ terminal, isArrival }) => terminal === 'T54VA9001' && !isArrival)
        .map(({ date, findings, sides }) => [date, findings, sides.SUPPLIER.gallons]);
    };
    await send([va.terminal, va.supplier, va.carrier]);
    expect(await listed()).toEqual([['2026-11-20', ['OMITTED', 'GALLONS_DIFFER'], 700000n]]);
    await send(va.amendment);
    expect(await listed()).toEqual([['2026-11-20', ['OMITTED'], 750000n]]);
  });
});

describe('Texas', () => {
  async function withCarrier(more) {
    const agency = await taking('tx-ifta-813', tx.fileOf);
    const details = { taxType: 'ifta', filingFrequency: 'QUARTERLY', ...more };
    const accountId = await agency.desk.register('32000000017', details);
    const account = () =>
      agency.db.account.findFirstOrThrow({
        where: { id: accountId },
        include: { addresses: true, actions: { orderBy: { id: 'asc' } } },
      });
    return { ...agency, accountId, account };
  }

  test('a last return moves the carrier and closes its account, and its debit settles', async () => {
    const { desk, send, accountId, account } = await withCarrier();
    const last = tx.paying(tx.canceling(tx.moving(tx.idle)));
    await send(last, 'T');
    expect(await send(tx.corrected(last))).toEqual(['return.no-original', 'debit.return-rejected']);
    expect(await account()).toMatchObject({ status: 'OPEN', addresses: [] });

    expect(await send(last)).toEqual(['account.closed']);
    const { status, addresses, actions } = await account();
    expect([status, addresses]).toMatchObject(['CLOSED', [{ city: 'Abilene', zip: '79601-1234' }]]);
    expect(actions.slice(1).flatMap(({ outcome }) => outcome.summary)).toEqual([
      'Changes the address to 40 Ranch Road, Abilene, TX 79601-1234.',
      'Closes the account, whose license is canceled as of 08/15/2026.',
    ]);
    await desk.runOn('2026-12-24T21:00');
    await desk.runOn('2026-12-28T21:00');
    const period = await desk.period(accountId, '2026-09-30');
    expect(period).toMatchObject({ status: 'FILED', resources: '50.00' });
  });

  test('a correction replaces, and cancels nothing once a later quarter is filed', async () => {
    const { desk, send, accountId, account } = await withCarrier();
    await desk.fileReturn(accountId, '2026-09-30', '120.00');
    const later = changed(tx.moving(tx.idle), ['20260701-20260930', '20261001-20261231']);
    expect(await send([tx.idle, later])).toEqual(['return.already-filed']);
    const correction = tx.corrected(tx.canceling(tx.moving(tx.idle)));
    expect(await send(correction)).toEqual(['account.kept-open']);
    expect((await desk.period(accountId, '2026-09-30')).liabilities).toBe('0.00');
    expect(await account()).toMatchObject({ status: 'OPEN', addresses: [{ city: 'Abilene' }] });
  });

  test.each([
    ['QUARTERLY', [], 1],
    ['MONTHLY', ['ledger.unknown-account', 'debit.return-rejected'], 0],
  ])('a carrier under motor fuel that files %s', async (filingFrequency, codes, posted) => {
    const { db, send } = await withCarrier({ taxType: 'motor-fuel', filingFrequency });
    expect(await send(tx.paying(tx.idle))).toEqual(codes);
    expect([await db.taxReturn.count(), await db.debit.count()]).toEqual([posted, posted]);
  });
});

test.each(['va-fuel-813', 'tx-ifta-813'])('the sample of %s posts cleanly', async (id) => {
  const desk = (await openDesk({ programs: [id] })).on('2026-12-20');
  const [program, options] = [findProgram(id), { count: 6, seed: 1 }];
  for (const { accountNumber, tin, taxType, filingFrequency } of program.sampleAccounts(options))
    await desk.register(accountNumber, {
      tin,
      taxType,
      filingFrequency: filingFrequency.toUpperCase(),
    });
  expect(await desk.send(program.sample(options))).toMatchObject({ program: id, findings: [] });
  expect(await desk.db.taxReturn.count()).toBe(6);
});

import { enrol } from '@fisc/exchange';
import * as typed from '../../packages/programs/src/in-fuel-813/fixtures/filings.js';
import { bank } from '../debits/desk.js';
import { useOffices } from '../support/ledger.js';

const { changed, combined, fileOf, ft501, mf360, paying, sentAs, sf401, sf900 } = typed;
const openOffice = useOffices();
const faulty = (filing) => changed(filing, ['084445555', '000000000']);

async function withFiler({ isRegistered = true } = {}) {
  const office = await openOffice(['in-fuel-813']);
  const register = () => office.register('0123456789', { taxType: 'motor-fuel', tin: '081112222' });
  const accountId = isRegistered ? await register() : null;
  let number = 0;
  /** The guide's code of each finding, or else ours. */
  const send = async (filings, usage = 'P') => {
    const fileName = `INFT${usage === 'P' ? 'PRD' : 'TST'}.HERO.${++number}.txt`;
    const { findings } = await office.send(fileOf(filings, { usage, number }), { fileName });
    return findings.map(({ agencyCode, code }) => agencyCode ?? code).sort();
  };
  const filed = async () =>
    (await office.db.taxReturn.findMany({ orderBy: { id: 'asc' } })).map(
      ({ series, submittedDate }) => `${series} ${submittedDate.toISOString().slice(0, 10)}`,
    );
  return { office, accountId, register, send, filed };
}

test('a combined filing posts once with its loads and debit, and a test never does', async () => {
  const { office, accountId, send, filed } = await withFiler();
  await office.on('2026-12-01').act(enrol, { ...bank, accountId });
  office.on('2026-12-18');
  const filing = paying(combined, '3529.50');
  expect(await send(filing, 'T')).toEqual(['debit.no-originator']);
  expect([await filed(), await office.db.debit.count()]).toEqual([[], 0]);

  expect(await send(filing)).toEqual(['debit.no-originator']);
  const returns = await office.db.taxReturn.findMany({
    orderBy: { id: 'asc' },
    include: { fuelLoads: true },
  });
  expect(returns.map(({ form, taxDue, fuelLoads }) => [form, taxDue, fuelLoads.length])).toEqual([
    ['FT-501', 0n, 2],
    ['SF-401', 0n, 1],
    ['SF-900', 64050n, 2],
    ['MF-360', 286000n, 3],
  ]);
  expect(await office.db.debit.findMany()).toMatchObject([
    { amount: 352950n, settlementDate: new Date('2026-12-28') },
  ]);
  expect(await send(sf401)).toEqual(['505']);
  const again = await office.send(fileOf(filing, { number: 2 }));
  expect(again.findings.map(({ agencyCode }) => agencyCode)).toContain('534');
  expect(await office.db.rejection.count()).toBe(0);
});

test('CO and 6S add to their own form, and 05 replaces it', async () => {
  const { office, accountId, send } = await withFiler();
  const tax = async () => (await office.period(accountId, '2026-11-30')).liabilities;
  await send([mf360, sf900]);
  expect(await send([sentAs(sf900, '~CO'), sentAs(sf900, '~6S')])).toEqual([]);
  expect(await tax()).toBe('4781.50');
  expect(await send(sentAs(changed(sf900, ['640.50', '600']), '05'))).toEqual([]);
  expect(await tax()).toBe('3460.00');
});

test('the account must be registered, open, and of the FEIN', async () => {
  const { office, register, send, filed } = await withFiler({ isRegistered: false });
  expect(await send(sf401)).toEqual(['540', 'return.correct-by']);
  await register();
  expect(await send(changed(sf401, ['~24~081112222', '~24~087654321']))).toContain('501');
  office.on('2026-12-22');
  expect(await send(sf401)).toEqual(['return.date-kept']);
  expect(await filed()).toEqual(['SF-401 2026-12-18']);
  expect(await send(changed(mf360, ['0123456789', '0123456780']))).toEqual(['540']);
  expect(await send(changed(sf900, ['49~0123456789', '~']))).toEqual([]);
  expect(await filed()).toHaveLength(3);
  await office.send(
    'account_number,name,tin,tax_type,filing_frequency,status\n' +
      '0123456789,Heron Oil,081112222,motor-fuel,monthly,closed\n',
  );
  expect(await send(ft501)).toContain('542');
});

test('a correction on the tenth day keeps the first date', async () => {
  const { office, accountId, send, filed } = await withFiler();
  expect(await send([faulty(mf360), sf401])).toEqual(['501', 'return.correct-by']);
  const notice = 'again by 12/28/2026, and it keeps the filing date of 12/18/2026.';
  expect((await office.acknowledgments()).at(-1)).toContain(notice);
  office.on('2026-12-23');
  await send(sentAs(faulty(mf360), '15'));
  expect((await office.acknowledgments()).at(-1)).toContain(notice);

  office.on('2026-12-28T23:30');
  expect(await send([sentAs(mf360, '15'), sf900])).toEqual(['return.date-kept']);
  expect(await filed()).toEqual(['SF-401 2026-12-18', 'MF-360 2026-12-18', 'SF-900 2026-12-28']);
  const { correctedBy } = await office.db.rejection.findFirstOrThrow({
    include: { correctedBy: true },
  });
  expect(correctedBy.facts.at(-1)).toEqual({
    label: 'Filing date kept',
    value: 'First received on 12/18/2026, and corrected on 12/28/2026.',
  });
  const { rows } = await office.period(accountId, '2026-11-30');
  const entry = rows.find(({ returnId }) => returnId === correctedBy.id);
  expect(entry.submittedDate).toEqual(new Date('2026-12-18'));
});

test('no date is kept past ten days, for a test, for bad syntax, or twice', async () => {
  const { office, send, filed } = await withFiler();
  await send(faulty(sf401));
  expect(await send(faulty(ft501), 'T')).toEqual(['501']);
  expect(await send(changed(sf900, ['TIA~5000~~1.0\n', '']))).toEqual(['x12.segment-missing']);
  office.on('2026-12-21');
  await send([ft501, sf900]);
  await send(sentAs(faulty(sf900), '~CO'));
  office.on('2026-12-29');
  await send(sf401);
  await send(sentAs(sf900, '~CO'));
  await send(sentAs(sf900, '~6S'));
  expect(await filed()).toEqual([
    ...['FT-501 for T35IN9001 2026-12-21', 'SF-900 2026-12-21', 'SF-401 2026-12-29'],
    ...['SF-900 2026-12-21', 'SF-900 2026-12-29'],
  ]);
});

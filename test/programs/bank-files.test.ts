import * as fisc from '@fisc/ledger';
import { findProgram, writeAccounts } from '@fisc/programs';
import { filed, header } from '../../packages/programs/src/ct-os114/fixtures/records.js';
import { lines, over, sentAs } from '../../packages/programs/src/mainframe/fixtures/records.js';
import * as estate from '../../packages/programs/src/ny-estate/fixtures/records.js';
import { useOffices } from '../support/ledger.js';

const openOffice = useOffices();
const { adjustment, bankFile, forms } = estate;
const programs = ['ny-estate', 'ny-estate-adjustments', 'ct-os114'];
const decedent = { tin: '666001234', taxType: 'estate', filingFrequency: 'ONE_TIME' };
const codes = ({ findings }) => findings.map(({ code }) => code);

test('an estate is due nine months on, and its bounced check brings the penalty', async () => {
  const office = await openOffice(programs);
  const accountId = await office.register('ET1', decedent);
  const records = bankFile([forms['ET-130'], forms['ET-706']]);
  expect((await office.send(sentAs['EBCDIC unbroken'](records))).findings).toEqual([]);
  // February 2027 has no 31st, and its last day is a Sunday.
  expect(await office.period(accountId, '2026-05-31')).toMatchObject({
    ...{ startDate: '2026-05-31', dueDate: '2027-03-01', status: 'FILED', balance: '0.00' },
    entries: ['ORIGINAL_RETURN 64400.00', 'PAYMENT 24400.00', 'PAYMENT 40000.00'],
  });
  expect(await office.db.remittance.findFirst({ where: { dln: 'E2600000001' } })).toMatchObject({
    submittedDate: new Date('2026-12-10'),
    depositDate: new Date('2026-12-15'),
  });
  expect(codes(await office.send(lines(records)))).toEqual(['intake.repeat']);

  const bounced = bankFile([adjustment('0010', 'E2600000001', '0000400000}')], {
    name: 'BT02BANK',
  });
  expect((await office.send(lines(bounced))).findings).toEqual([]);
  const { id: periodId, balance } = await office.period(accountId, '2026-05-31');
  expect(balance).toBe('40000.00');
  await office.set('interest', 'estate', { method: 'COMPOUND_DAILY', annualPercent: '0' });
  await office.on('2027-04-15').act(fisc.assessPenalties, { periodId });
  expect((await office.period(accountId, '2026-05-31')).entries.at(-1)).toBe('PENALTY 400.00');
});

test('money for an unknown estate waits with its return, and its SSN is nowhere in clear', async () => {
  const office = await openOffice(programs);
  const report = await office.send(lines(bankFile([forms['ET-706']])));
  expect(report.findings).toMatchObject([
    { code: 'ledger.unknown-account', column: 167, message: expect.stringContaining('this TIN') },
  ]);
  const kept = [report, await office.suspense(), await office.acknowledgments()];
  const shown = JSON.stringify(kept, (_, value) =>
    typeof value === 'bigint' ? `${value}` : value,
  );
  expect(shown).toContain('ET-706');
  expect(shown).not.toMatch(/666001234|666005678/);

  const accountId = await office.register('ET1', decedent);
  expect(await office.period(accountId, '2026-05-31')).toMatchObject({
    status: 'FILED',
    balance: '24400.00',
  });
});

test('transfer tax is due on April 15, and a wrong frequency is pointed out', async () => {
  const office = await openOffice(programs);
  const annual = { tin: '666000042', taxType: 'generation-skipping', filingFrequency: 'ANNUAL' };
  const accountId = await office.register('TF0000042', annual);
  await office.register('ET1', { ...decedent, filingFrequency: 'MONTHLY' });
  const report = await office.send(lines(bankFile([forms['ET-500'], forms['ET-130']])));
  expect(report.findings).toMatchObject([{ code: 'estate.frequency', line: 3 }]);
  expect(await office.period(accountId, '2025-12-31')).toMatchObject({
    ...{ startDate: '2025-01-01', dueDate: '2026-04-15' },
    entries: ['ORIGINAL_RETURN 9165.75', 'PAYMENT 8165.00'],
  });
});

test('an OS-114 posts, an amended one replaces its location’s, and a PLN posts once', async () => {
  const office = await openOffice(programs);
  const accountId = await office.register('1234567');
  expect((await office.send(sentAs['EBCDIC unbroken']([header, filed]))).findings).toEqual([]);
  expect(codes(await office.send(lines([over(header, { 101: '20261216' }), filed])))).toEqual([
    'ledger.dln-taken',
  ]);
  // prettier-ignore
  const amended = over(filed, {
    137: '2634900000012', 509: '0000000100.00', 649: '0000000700.00', 663: '0000000600.00',
    677: '0000000100.00', 691: ' '.repeat(27), 719: '0000000100.00',
  });
  await office.send(lines([over(header, { 67: '00000000100.00' }), amended]));
  await office.send(lines([header, over(filed, { 137: '2634900000013', 259: '003' })]));
  expect(await office.period(accountId, '2026-10-31')).toMatchObject({
    status: 'FILED_ADJUSTED',
    liabilities: '1300.00',
    resources: '1411.00',
  });
});

test('the samples post cleanly, one after another', async () => {
  const office = (await openOffice(programs)).on('2026-12-20');
  const options = { count: 9, seed: 3 };
  const accounts = ['ny-estate', 'ct-os114'].flatMap((id) => [
    ...findProgram(id).sampleAccounts(options),
  ]);
  await office.send(writeAccounts(accounts));
  for (const id of programs) {
    const { program, findings, items } = await office.send(findProgram(id).sample(options));
    expect([program, findings, items.length]).toEqual([id, [], 9]);
  }
  expect(await office.suspense()).toEqual([]);
});

import { enrol } from '@fisc/exchange';
import { registerFilingCode } from '@fisc/ledger';
import * as typed from '../../packages/programs/src/il-tobacco/fixtures/records.js';
import { bank } from '../debits/desk.js';
import { useOffices } from '../support/ledger.js';

const { aDebit, anAmendment, aReturn, changed, fileOf, money } = typed;
const openOffice = useOffices();

async function withDistributor({ isKnown = true, ...more } = {}) {
  const office = await openOffice(['il-tobacco']);
  const accountId = await office.register('40001234', { taxType: 'tobacco', ...more });
  if (isKnown) {
    await office.act(registerFilingCode, { accountId, kind: 'SIGNATURE_CODE', code: 'K7Q2ZP' });
    await office.act(registerFilingCode, { accountId, kind: 'LICENCE', code: 'TP-04321' });
    await office.on('2026-12-01').act(enrol, { ...bank, accountId });
  }
  /** Each acceptance code, and after it the errors of its ACR records. */
  const answers = async (records) => {
    await office.send(fileOf(records));
    const [answer] = await office.acknowledgments();
    return [...answer.matchAll(/^\*{13}(?:ACK.{24}(.)|ACR.{30}(.*))/gm)]
      .map(([, acceptance, errors]) => acceptance ?? errors)
      .join(' ');
  };
  return { office: office.on('2026-12-18'), accountId, answers };
}

const returnEntries = async (office, accountId, end = '2026-10-31') =>
  (await office.period(accountId, end)).rows
    .filter(({ returnId }) => returnId)
    .map(({ type, amount }) => `${type} ${amount}`);

test('a return posts with its schedules and debit, once, and an amendment replaces it', async () => {
  const { office, accountId, answers } = await withDistributor();
  const { items } = await office.send(fileOf([...aReturn, ...aDebit]));
  const [ofReturn, ofDebit] = items.map((item) => item.confirmationNumber.padEnd(20));
  expect(await office.acknowledgments()).toEqual([
    '*************HDRZX987TP1     P\n' +
      `*************ACK40001234     202610TP1  A20261218${ofReturn}\n` +
      '*************HDRZX987DEBIT   P\n' +
      `*************ACK40001234     202610DEBITA20261218${ofDebit}\n` +
      '*************EOF00000004\n',
  ]);
  expect(await office.db.debit.findMany()).toMatchObject([
    { amount: 526000n, confirmationNumber: ofDebit.trim(), settlementDate: new Date('2026-12-28') },
  ]);
  expect(await office.db.scheduleLine.count()).toBe(4);

  expect(await answers([...aReturn, ...aDebit])).toBe('R 0000630 R 0000630');
  expect(await answers([...aDebit, ...aReturn])).toBe('R 0009630 R 0008013');
  const less = { 193: money('5000.00'), 219: money('5000.00'), 258: money('0.00') };
  expect(await answers(changed(anAmendment, { 2: less }))).toBe('A');
  expect(await returnEntries(office, accountId)).toEqual([
    'ORIGINAL_RETURN 526000',
    'AMENDED_RETURN 500000',
    'REVERSAL -526000',
  ]);
});

test('a debit stands while its return is rejected', async () => {
  const { office, answers } = await withDistributor();
  const otherLicense = changed(aReturn, { 2: { 467: 'TP09999' } });
  expect(await answers([...otherLicense, ...aDebit])).toBe('R 0033300 A');
  const { debit, taxReturn, scheduleLine } = office.db;
  expect(await Promise.all([debit, taxReturn, scheduleLine].map((rows) => rows.count()))).toEqual([
    1, 0, 0,
  ]);
});

test('what the records of the agency refuse, or advise of', async () => {
  const { office, answers } = await withDistributor();
  expect(await answers(anAmendment)).toBe('R 0008013');
  expect(await answers(changed(aDebit, { 2: { 46: '20271230' } }))).toBe('R 0008610');
  expect(await answers(changed(aDebit, { 2: { 46: '20261201' } }))).toBe('E 0008640');
  expect(await answers(changed(aReturn, { 2: { 487: 'K7Q2ZZ' } }))).toBe('E 0035500');
  const stranger = [...aReturn, ...aDebit].map((record) => record.replace('40001234', '40009999'));
  expect(await answers(stranger)).toBe('R 0004625 R 0004620');
  expect(await office.db.taxReturn.count()).toBe(1);
});

test('with nothing but its account registered, a return posts and a debit does not', async () => {
  const { answers } = await withDistributor({ isKnown: false });
  expect(await answers([...aReturn, ...aDebit])).toBe('E 0035510 R 0004620');
});

test('a quarterly filer cannot file for the first month of a quarter', async () => {
  const { answers } = await withDistributor({ filingFrequency: 'QUARTERLY' });
  expect(await answers(aReturn)).toBe('R 0006310');
});

test('an amendment that corrects its period posts where nothing is filed yet', async () => {
  const { office, accountId, answers } = await withDistributor();
  expect(await answers(changed(anAmendment, { 2: { 623: 'y202609' } }))).toBe('A');
  expect(await returnEntries(office, accountId)).toEqual(['ORIGINAL_RETURN 526000']);
});

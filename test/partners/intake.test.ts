import * as exchange from '@fisc/exchange';
import { findProgram, writeAccounts } from '@fisc/programs';
import { fileOf, ft501 } from '../../packages/programs/src/in-fuel-813/fixtures/filings.js';
import { statementOf, voucherFile } from '../pairing/bulk-files.js';
import { missouriFile, useOffices } from '../support/ledger.js';
import { addPartner } from '../support/partners.js';
import { distributor, tobaccoFile, tobaccoReturn } from '../support/tobacco.js';
import { sshKey } from './ssh-key.js';

const openOffice = useOffices();
const errors = ({ findings }) => findings.filter((f) => f.severity === 'error').map((f) => f.code);
const october = tobaccoFile(tobaccoReturn());
const returnsCsv = (...rows) =>
  ['account_number,tax_type,period_end,submitted_date,tax_due']
    .concat(rows.map((number) => `${number},sales,2026-10-31,2026-11-20,10.00`))
    .join('\n');

async function illinois(programs = ['il-tobacco']) {
  const office = await openOffice(['il-tobacco']);
  await office.send(distributor);
  return { office, partner: await addPartner(office, 'TST01', programs) };
}

async function indiana() {
  const office = await openOffice(['in-fuel-813']);
  await office.register('0123456789', { taxType: 'motor-fuel', tin: '081112222' });
  const partner = await addPartner(office, 'HERO', ['in-fuel-813']);
  let number = 0;
  const test = (filing = ft501) =>
    partner.send('TEST', fileOf(filing, { usage: 'T', number: ++number }), 'INFTTST.HERO.1.txt');
  return { office, partner, test };
}

/** A partner's first program: the labels of each step's ticks, and what stands in its way. */
async function standing(office, { id: partnerId }) {
  const { id } = await office.db.partnerProgram.findFirstOrThrow({ where: { partnerId } });
  const held = { ...(await exchange.loadSettings(office.ledger)), db: office.db };
  const { steps, ...rest } = (await exchange.certificationsOf(held, [id], '2026-12-18')).get(id);
  return { ...rest, ticks: steps.map(({ ticks }) => ticks.map(({ label }) => label)) };
}

const tryMove = (office, { id: partnerId }, program, to) =>
  office.attempt(exchange.movePartnerStage, { partnerId, program, to });

describe('signing in', () => {
  test('two agencies share a login, and the password tells the partner and the mode', async () => {
    const [one, other] = [await openOffice([]), await openOffice([])];
    const first = await addPartner(one, 'Elm', ['returns-csv']);
    const second = await (await addPartner(other, 'Elm', ['returns-csv'])).move('PARALLEL');
    const who = async (login, password) => {
      const session = await exchange.authenticatePartner(one.database, { login, password });
      return session && [session.partner.id, session.ledger.agency.id, session.mode];
    };
    expect(await who('ELM', first.passwords.TEST)).toEqual([first.id, one.agency.id, 'TEST']);
    expect(await who('elm', second.passwords.PRODUCTION)).toEqual([
      second.id,
      other.agency.id,
      'PRODUCTION',
    ]);
    expect(await who('Oak', first.passwords.TEST)).toBeUndefined();
    await expect(addPartner(one, 'eLM', ['returns-csv'])).rejects.toThrow('already has this login');

    const reissue = (mode) => first.act(exchange.issuePartnerPassword, { mode });
    await expect(reissue('PRODUCTION')).rejects.toThrow('no program in parallel or production');
    const { secret } = await reissue('TEST');
    expect(await who('Elm', first.passwords.TEST)).toBeUndefined();
    expect(await who('Elm', secret)).toEqual([first.id, one.agency.id, 'TEST']);
  });

  test('an SSH key finds its partner, and a damaged or repeated one is refused', async () => {
    const office = await openOffice([]);
    const partner = await addPartner(office, 'Fir', ['returns-csv']);
    const add = (publicKey, mode = 'TEST') =>
      partner.act(exchange.addPartnerSshKey, { mode, publicKey });
    await expect(add(sshKey.line.slice(0, 60))).rejects.toThrow('whole line');
    await expect(add(sshKey.line, 'PRODUCTION')).rejects.toThrow('only be for tests');
    expect((await add(sshKey.line)).summary[0]).toContain(sshKey.fingerprint);
    await expect(add(sshKey.line)).rejects.toThrow('already has this key');
    const key = Buffer.from(sshKey.line.split(' ')[1], 'base64');
    const holder = (login) => exchange.partnerWithSshKey(office.database, { login, key });
    expect(await holder('fir')).toMatchObject({ partner: { id: partner.id }, mode: 'TEST' });
    expect(await holder('elm')).toBeUndefined();
  });
});

describe('the gate', () => {
  test('a test is answered and posts nothing, and a production file then posts', async () => {
    const { office, partner } = await illinois();
    expect(await partner.send('TEST', october)).toMatchObject({
      verdict: 'accepted',
      isTest: true,
    });
    expect(await office.db.taxReturn.count()).toBe(0);
    await partner.move('PRODUCTION');
    expect(errors(await partner.send('PRODUCTION', october))).toEqual([]);
    expect(await office.db.taxReturn.findMany({ include: { transmission: true } })).toMatchObject([
      { transmission: { partnerId: partner.id, channel: 'GATEWAY', filer: 'TST01' } },
    ]);
  });

  test("a file that the stage does not allow is rejected in its program's form", async () => {
    const { office, partner } = await illinois(['il-tobacco', 'returns-csv']);
    await partner.move('PRODUCTION', 'returns-csv');
    const report = await partner.send('PRODUCTION', october);
    expect([report.verdict, errors(report)]).toEqual(['rejected', ['partner.stage']]);
    expect((await office.acknowledgments())[0]).toMatch(
      /^\*{13}HDRTST01.*P\n.*TP1 {2}R.*\n.*R0{5}0000625/,
    );
    expect(await office.db.taxReturn.count()).toBe(0);

    await partner.move('SUSPENDED');
    expect((await partner.send('TEST', october)).findings).toContainEqual(
      expect.objectContaining({ message: expect.stringContaining('is suspended') }),
    );
    expect((await partner.send('PRODUCTION', distributor)).findings).toMatchObject([
      { message: expect.stringContaining('has not applied') },
    ]);
  });

  test("another's transmitter ID is a bad transmission, and so is a broken file", async () => {
    const { office, partner } = await illinois();
    await partner.act(exchange.editPartner, { transmitterId: 'tst01' });
    expect(errors(await partner.send('TEST', october))).toEqual([]);
    const report = await partner.send('TEST', october.replace('TST01', 'OTH02'));
    expect(errors(report)).toEqual(['partner.transmitter-id']);
    expect((await office.acknowledgments())[0]).toContain('BAD TRANSMISSION');
    await partner.send('TEST', 'Dear Sir\n');
    expect((await office.acknowledgments())[0]).toContain('BAD TRANSMISSION');
  });

  test('an X12 sender must be one that the partner has registered', async () => {
    const { office, partner, test } = await indiana();
    const register = (senderId) =>
      partner.act(exchange.addPartnerX12Id, { qualifier: '32', senderId });
    await register('089990000');
    const { findings } = await test();
    expect(findings).toMatchObject([{ code: 'partner.sender-id', line: 1 }]);
    expect(findings[0].message).toContain(
      'is 32 *****2222, but Partner HERO sends as 32 *****0000',
    );
    expect((await office.acknowledgments())[0]).toContain('AK9~R');
    await register('081112222');
    expect(errors(await test())).toEqual([]);
  });

  test("a partner's rule level holds for it alone, and only a bank's ACH file posts", async () => {
    const office = (await openOffice()).on('2013-02-13');
    await office.register('55501234', { taxType: 'withholding' });
    const bank = await addPartner(office, 'bank', ['mo-txp'], { kind: 'BANK' });
    const filer = await (await addPartner(office, 'filer', ['mo-txp'])).move('PRODUCTION');
    const file = missouriFile([{ amount: 100n }]);
    const [code, nameless] = ['mo.taxpayer-name', file.replace('PINE RIDGE TOOLS', ' '.repeat(16))];
    expect((await bank.send('TEST', nameless)).findings).toMatchObject([
      { code, severity: 'warning' },
    ]);
    await bank.act(exchange.setPartnerRule, { program: 'mo-txp', code, level: 'error' });
    expect(errors(await bank.send('TEST', nameless))).toEqual([code]);
    expect(errors(await filer.send('TEST', nameless))).toEqual([]);

    expect(errors(await filer.send('PRODUCTION', file))).toEqual(['partner.not-a-bank']);
    expect(await office.db.remittance.count()).toBe(0);
    await (await bank.move('PRODUCTION')).send('PRODUCTION', file);
    expect(await office.db.remittance.count()).toBe(1);
  });
});

describe('an agent', () => {
  test('files only under an authorization that is in force, in tests too', async () => {
    const office = await openOffice([]);
    const agent = await addPartner(office, 'agent', ['returns-csv'], { kind: 'AGENT' });
    const terms = {
      1: { startsOn: '2026-12-18', endsOn: '2026-12-18' },
      2: { startsOn: '2026-12-19' },
      3: { startsOn: '2026-01-01', endsOn: '2026-12-17' },
    };
    for (const [number, days] of Object.entries(terms))
      await agent.act(exchange.authorizePartner, {
        accountId: await office.register(number),
        ...days,
      });
    await agent.move('PRODUCTION');
    for (const mode of ['TEST', 'PRODUCTION']) {
      const { items, findings } = await agent.send(mode, returnsCsv(1, 2, 3, 404));
      expect(items.map(({ outcome }) => outcome[0]).join('')).toBe('arrr');
      expect(findings.map(({ line, code }) => [line, code])).toEqual(
        [3, 4, 5].map((line) => [line, 'partner.not-authorized']),
      );
    }
    expect(await office.db.taxReturn.count()).toBe(1);
  });

  test("has a stranger's debit refused with its return", async () => {
    const { office, partner } = await illinois();
    await partner.act(exchange.editPartner, { kind: 'AGENT' });
    const debit = { amount: 180_00n, initiationDate: '2026-12-28' };
    await partner.move('PRODUCTION');
    const { findings } = await partner.send('PRODUCTION', tobaccoFile(tobaccoReturn({ debit })));
    expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([
      { agencyCode: '625', message: expect.stringContaining('The return is not filed.') },
      { agencyCode: '625', message: expect.stringContaining('No debit is scheduled.') },
    ]);
    expect([await office.db.taxReturn.count(), await office.db.debit.count()]).toEqual([0, 0]);
  });

  test("has a stranger's voucher held in suspense, even if it is suspended by then", async () => {
    const office = (await openOffice(['ny-fiduciary'])).on('2026-09-14');
    const trust = { taxType: 'fiduciary', filingFrequency: 'ANNUAL' };
    const accountId = await office.register('601', trust);
    await office.register('602', trust);
    const agent = await addPartner(office, 'elm', ['ny-fiduciary'], { kind: 'AGENT' });
    await agent.act(exchange.authorizePartner, { accountId, startsOn: '2026-09-01' });
    const file = voucherFile([
      ['601', 1000],
      ['602', 270],
    ]);
    await (await agent.move('PRODUCTION')).send('PRODUCTION', file);
    await agent.move('SUSPENDED');
    await office.on('2026-09-15').send(statementOf('2026-09-15', [[1270, 2]]));
    expect(await office.db.payment.findMany()).toMatchObject([{ amount: 1000_00n }]);
    expect(await office.suspense()).toMatchObject([{ amount: 270_00n }]);
  });
});

describe('certification', () => {
  test('Michigan takes two clean tests for different periods', async () => {
    const office = await openOffice(['mi-fuel']);
    const { sample, sampleAccounts } = findProgram('mi-fuel');
    const options = { count: 1, seed: 1 };
    await office.send(writeAccounts([...sampleAccounts(options)]));
    const partner = await addPartner(office, 'mi', ['mi-fuel']);
    const file = [...sample(options)].join('');
    await partner.send('TEST', file);
    await partner.send('TEST', file);
    expect(await standing(office, partner)).toMatchObject({
      blockers: ['Needs: Two clean test files, for different periods (1 of 2)'],
      readyFor: null,
    });
    for (const to of ['PARALLEL', 'PRODUCTION'])
      expect(await tryMove(office, partner, 'mi-fuel', to)).toMatchObject({ field: 'override' });

    const yearBefore = file.replaceAll(/(?<=\*11\d\d)2026\b/g, '2025');
    expect(errors(await partner.send('TEST', yearBefore))).toEqual([]);
    expect(await tryMove(office, partner, 'mi-fuel', 'PRODUCTION')).toMatchObject({
      secret: expect.stringMatching(/^\w{20}$/),
    });
  });

  test('Indiana goes through parallel, and starts afresh if it is sent back', async () => {
    const { office, partner, test } = await indiana();
    const program = 'in-fuel-813';
    const move = (to) => tryMove(office, partner, program, to);
    const signOff = (step) => partner.act(exchange.signOffPartnerStep, { program, step });
    await test(ft501.replace('084445555', '000000000'));
    expect((await standing(office, partner)).ticks).toEqual([[], [], [], []]);
    await test();
    const agreement = { title: 'TPA', signedBy: 'Its owner', signedOn: '2026-12-01' };
    await partner.act(exchange.recordPartnerAgreement, agreement);
    await expect(signOff('parallel')).rejects.toThrow('ticks itself off');
    await signOff('paper');
    expect((await standing(office, partner)).readyFor).toBe('PARALLEL');
    expect((await move('PRODUCTION')).message).toContain('in parallel with paper (0 of 2)');

    await move('PARALLEL');
    await test();
    await test(ft501.replaceAll('20261130', '20261031').replaceAll('~202611', '~202610'));
    expect((await standing(office, partner)).ticks[3]).toEqual([
      'A clean file for the period ending 11/30/2026',
      'A clean file for the period ending 10/31/2026',
    ]);
    await move('PRODUCTION');
    expect((await move('PARALLEL')).message).toContain('only to testing or suspended');
    office.on('2026-12-19');
    await move('TESTING');
    expect((await standing(office, partner)).ticks).toEqual([['TPA'], [], [], []]);
    await expect(office.db.stageMove.deleteMany()).rejects.toThrow();
  });

  test("ACH credit takes a passing prenote for the partner's account, in the bank's file", async () => {
    const office = (await openOffice()).on('2013-02-13');
    const accountId = await office.register('55501234', { taxType: 'withholding' });
    await office.register('55509999', { taxType: 'withholding' });
    const partner = await addPartner(office, 'pine', ['mo-txp']);
    expect((await standing(office, partner)).warnings).toEqual([
      expect.stringContaining('No account is linked'),
    ]);
    await partner.act(exchange.authorizePartner, { accountId, startsOn: '2013-01-01' });
    const prenote = { amount: 0n, prenote: true };
    await office.send(missouriFile([{ ...prenote, taxpayerId: '55509999' }], { modifier: 'A' }));
    expect((await standing(office, partner)).ticks).toEqual([[]]);
    await office.send(missouriFile([prenote], { modifier: 'B' }));
    expect(await standing(office, partner)).toMatchObject({
      ticks: [['A prenote for account 55501234']],
      readyFor: 'PRODUCTION',
    });
  });
});

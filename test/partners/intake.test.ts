import * as exchange from '@fisc/exchange';
import { findProgram, writeAccounts } from '@fisc/programs';
import { useOffices } from '../support/ledger.js';
import { addPartner } from '../support/partners.js';

const openOffice = useOffices();
const codes = ({ findings }) => findings.filter((f) => f.severity === 'error').map((f) => f.code);

/** An office that takes a program and knows everyone in its sample. */
async function officeWith(id, count = 1) {
  const office = await openOffice([id]);
  const { sample, sampleAccounts } = findProgram(id);
  await office.send(writeAccounts([...sampleAccounts({ count, seed: 1 })]));
  return { office, file: [...sample({ count, seed: 1 })].join('') };
}

test('a test is answered and posts nothing, and a production file then posts', async () => {
  const { office, file } = await officeWith('il-tobacco');
  const partner = await addPartner(office, 'SMP01', ['il-tobacco']);
  expect(await partner.send('TEST', file)).toMatchObject({ verdict: 'accepted', isTest: true });
  expect(await office.db.taxReturn.count()).toBe(0);
  await partner.move('PRODUCTION');
  expect(codes(await partner.send('PRODUCTION', file))).toEqual([]);
  expect(await office.db.taxReturn.findMany({ include: { transmission: true } })).toMatchObject([
    { transmission: { partnerId: partner.id, channel: 'GATEWAY', filer: 'SMP01', isTest: false } },
  ]);
});

test("a file that the stage does not allow is rejected in its program's form", async () => {
  const { office, file } = await officeWith('il-tobacco');
  const partner = await addPartner(office, 'SMP01', ['il-tobacco', 'returns-csv']);
  await partner.move('PRODUCTION', 'returns-csv');
  const report = await partner.send('PRODUCTION', file);
  expect([report.verdict, codes(report)]).toEqual(['rejected', ['partner.stage']]);
  expect((await office.acknowledgments())[0]).toMatch(
    /^\*{13}HDRSMP01.*P\n.*TP1  R.*\n.*R0{5}0000625/,
  );
  expect(await office.db.taxReturn.count()).toBe(0);
});

test("an agent's return for an account that has not authorized it is rejected alone", async () => {
  const { office, file } = await officeWith('il-tobacco', 2);
  const agent = await addPartner(office, 'AGENT', ['il-tobacco'], { kind: 'AGENT' });
  const [client] = await office.db.account.findMany({ orderBy: { id: 'asc' } });
  await agent.act(exchange.authorizePartner, { accountId: client.id, startsOn: '2026-12-18' });
  await agent.move('PRODUCTION');
  for (const mode of ['TEST', 'PRODUCTION']) {
    const report = await agent.send(mode, file);
    expect(new Set(codes(report))).toEqual(new Set(['partner.not-authorized']));
    for (const { taxpayerId, outcome } of report.items)
      expect(outcome).toBe(taxpayerId === client.number ? 'accepted' : 'rejected');
  }
  expect(await office.db.taxReturn.count()).toBe(1);
});

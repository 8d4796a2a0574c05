import { bytesSource } from '@fisc/formats';
import { codesOf } from '../fixtures/ach.js';
import { readAll } from '../fixtures/read.js';
import { camt } from './program.js';

const money = (amount, way = 'CRDT') =>
  `<Amt Ccy="USD">${amount}</Amt><CdtDbtInd>${way}</CdtDbtInd>`;
const iso = (family, sub) =>
  `<Domn><Cd>PMNT</Cd><Fmly><Cd>${family}</Cd><SubFmlyCd>${sub}</SubFmlyCd></Fmly></Domn>`;
const balance = (type, amount, way) =>
  `<Bal><Tp><CdOrPrtry><Cd>${type}</Cd></CdOrPrtry></Tp>${money(amount, way)}<Dt><Dt>2026-02-13</Dt></Dt></Bal>`;
const entry = (amount, code, way, rest = '') =>
  `<Ntry>${money(amount, way)}<Sts>BOOK</Sts><BookgDt><Dt>2026-02-13</Dt></BookgDt><BkTxCd>${code}</BkTxCd>${rest}</Ntry>`;

const wire = `<Ntry>${money('50')}<Sts>BOOK</Sts>
<BookgDt><DtTm>2026-02-13T14:30:00-06:00</DtTm></BookgDt><ValDt><Dt>2026-02-12</Dt></ValDt>
<AcctSvcrRef>FW17</AcctSvcrRef><BkTxCd>${iso('RCDT', 'DMCT')}</BkTxCd>
<NtryDtls><TxDtls><RltdPties><Dbtr><Nm>Peña &amp; Son</Nm></Dbtr></RltdPties>
<RmtInf><Ustrd>TXP*12345678*0115P*26</Ustrd><Ustrd>0131*T*5000\\</Ustrd></RmtInf></TxDtls></NtryDtls></Ntry>`;

const message = (root, part, body) => `<?xml version="1.0"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02"><${root}>
<GrpHdr><MsgId>M1</MsgId><CreDtTm>2026-02-14T05:00:00</CreDtTm></GrpHdr>
<${part}><Id>S1</Id><Acct><Id><Othr><Id>5550001</Id></Othr></Id></Acct>
${body}
</${part}></${root}></Document>`;
const notification = (body) => message('BkToCstmrDbtCdtNtfctn', 'Ntfctn', body);

// -10.00 + 50.00 + 30.00 + 10.50 - 7.00 = 73.50
const statement = message(
  'BkToCstmrStmt',
  'Stmt',
  `${balance('OPBD', '10.00', 'DBIT')}
${balance('CLBD', '73.50000')}
<TxsSummry><TtlNtries><NbOfNtries>4</NbOfNtries></TtlNtries><TtlCdtNtries><Sum>90.50</Sum></TtlCdtNtries></TxsSummry>
${wire}
${entry('30.00', `${iso('RCDT', 'DMCT')}<Prtry><Cd>165</Cd><Issr>BAI</Issr></Prtry>`)}
${entry('10.5', iso('CNTR', 'CDPT'))}
${entry('7.00', iso('RDDT', 'PMDD'), 'DBIT')}`,
);

const payment = {
  ...{ kind: 'payment', outcome: 'accepted', method: 'wire', amount: 5000n, traceNumber: 'FW17' },
  ...{ taxpayerId: '12345678', periodEnd: '2026-01-31', payerName: 'Peña & Son' },
  ...{ submittedDate: '2026-02-12', receivedAt: '2026-02-13T20:30:00.000Z' },
};
const day = {
  ...{ accountNumber: '5550001', date: '2026-02-13', isFinal: true, credits: 9050n, debits: 700n },
  ...{ achCredits: 3000n, achDebits: 700n, wireCredits: 5000n, otherCredits: 1050n },
};

test.each([
  ['version 2', statement],
  [
    'version 8',
    statement.replaceAll('>BOOK<', '><Cd>BOOK</Cd><').replace(/<Nm>.*<\/Nm>/, '<Pty>$&</Pty>'),
  ],
  ['prefixes', statement.replace(/<(\/?)(?=[A-Z])/g, '<$1c:').replace('xmlns', 'xmlns:c')],
  [
    'one long line',
    statement.replaceAll('\n', '').replaceAll('<Ntry>', `${' '.repeat(65_000)}<Ntry>`),
  ],
  ['UTF-16', Buffer.from(`\ufeff${statement}`, 'utf16le')],
])('a statement in %s gives its wire and its day', async (_, file) => {
  expect(await readAll(camt, file)).toMatchObject({
    findings: [],
    items: [payment, { statement: day }],
  });
});

test('a notification gives the same wire, and a day that is not final', async () => {
  expect((await readAll(camt, notification(wire))).items).toMatchObject([
    { ...payment, line: 5, lastLine: 9 },
    { statement: { isFinal: false, credits: 5000n } },
  ]);
});

test('a time with no zone is local', async () => {
  const [item] = (await readAll(camt, notification(wire.replace('-06:00', '')))).items;
  expect([item.receivedTime, item.receivedAt]).toEqual(['14:30', undefined]);
});

test('an entry that batches wires gives each', async () => {
  const detail = (amount, reference) =>
    `<TxDtls><Refs><AcctSvcrRef>${reference}</AcctSvcrRef></Refs>${money(amount)}</TxDtls>`;
  const batch = entry(
    '5',
    iso('RCDT', 'XBCT'),
    'CRDT',
    `<NtryDtls>${detail(2, 'A')}${detail(3, 'B')}</NtryDtls>`,
  );
  expect((await readAll(camt, notification(batch))).items).toMatchObject([
    { amount: 200n, traceNumber: 'A', outcome: 'suspense' },
    { amount: 300n, traceNumber: 'B' },
    { statement: { wireCredits: 500n } },
  ]);
});

test.each([
  [['camt.pending'], '>BOOK<', '>PDNG<'],
  [['camt.reversal'], 'CRDT</CdtDbtInd>', 'DBIT</CdtDbtInd><RvslInd>true</RvslInd>'],
  [['statement.currency'], 'USD', 'EUR'],
  [[], 'DMCT', 'ACDT'],
])('no wire is taken, with findings %j', async (codes, from, to) => {
  const result = await readAll(camt, notification(wire.replace(from, to)));
  expect([result.rejected, codesOf(result), result.totals.wires]).toEqual([false, codes, 0]);
});

// prettier-ignore
test.each([
  ['camt.balance', 6,  '73.50000',    '73.51'],
  ['camt.summary', 7,  '>90.50<',     '>90.51<'],
  ['camt.summary', 7,  '>4<',         '>5<'],
  ['camt.element', 8,  '>50<',        '>50.001<'],
  ['camt.element', 8,  '>50<',        '>-50<'],
  ['camt.element', 9,  '2026-02-12',  '02/12/2026'],
  ['camt.element', 4,  '5550001',     ''],
  ['xml.syntax',   16, '</Document>', ''],
  ['xml.syntax',   11, '&amp;',       '&pay;'],
  ['xml.syntax',   16, '</Document>', '</Document><Document/>'],
  ['xml.dtd',      2,  '<Document',   '<!DOCTYPE Document [<!ENTITY pay "50">]><Document'],
  ['xml.limit',    4,  '<Acct>',      '<A>'.repeat(60)],
])('%s rejects the file at line %d', async (code, line, from, to) => {
  expect(await readAll(camt, statement.replace(from, to))).toMatchObject({ rejected: true, findings: [{ code, line }] });
});

test('the inspector masks the account', async () => {
  const [{ text }] = await camt.inspect(bytesSource(statement), { from: 4, count: 1 });
  expect(text).toContain('<Othr><Id>•••••••</Id>');
});

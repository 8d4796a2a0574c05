import { readAll } from '../fixtures/read.js';
import * as typed from './fixtures/filings.js';
import { inFuel813 } from './program.js';
import { rules } from './rules.js';

const { changed, fileOf, filingOf, ft501, mf360, paying, sentAs, sf401, sf900 } = typed;
const [tor, gas, special, ccr] = [ft501, mf360, sf900, sf401].map(
  (filing) =>
    (...edits) =>
      fileOf(changed(filing, ...edits)),
);
const without = (start) => [new RegExp(`\\n${start}.*`), ''];
const idle = (cover) => fileOf(filingOf(0, cover));
const taxed = { taxedSchedules: [{ form: 'MF-360', schedule: '5', effect: 'adds' }] };
const rated = { rates: [{ from: '2026-01-01', schedule: '5', rate: '0.18' }] };
const knownByFein = { standings: async (asked) => asked.map(({ tin }) => (tin ? {} : null)) };
const loneCover = changed(typed.gasolineCover, ['2889~~17000', '3529.50~~24000']);

// The guide's code, the rule, the segment that is blamed, and a file that breaks only that rule.
// prettier-ignore
const cases = [
  ['501', 'id-number',         'BTI',      ccr(['~24~081112222', '~24~999999999'])],
  ['501', 'id-number',         'N1~CA',    ccr(['084445555', '08-444555'])],
  ['501', 'id-number',         'N1~BY',    ccr(['085556666', '000000000'])],
  ['502', 'id-type',           'N1~CA',    ccr(['Lines~24', 'Lines~49'])],
  ['503', 'id-length',         'N1~CA',    ccr(['084445555', '84445555'])],
  ['503', 'id-length',         'BTI',      ccr(['0123456789', '123456789'])],
  ['504', 'postmark',          'BTI',      ccr(['20261210', '20261219'])],
  ['506', 'payment-differs',   'BPR',      fileOf(paying(mf360, '2888.99'))],
  ['507', 'not-zero',          'TIA~5003', idle(typed.gasolineCover)],
  ['507', 'not-zero',          'TIA~5004', fileOf(filingOf(9020, typed.carrierCover))],
  ['508', 'adjustment',        'TFS~T3~S', special(['S03A01', 'S05D'])],
  ['508', 'adjustment',        'TIA~5005', special(['~10.40~', '~~'])],
  ['508', 'adjustment',        'TFS~T3~S', special([/\nFGS~S\n.*/, ''])],
  ['509', 'no-schedules',      'TFS~T2',   idle('\nTFS~T2~CCR\nREF~SU~N/A')],
  ['509', 'taken-as-idle',     'TFS~T2',   idle('\nTFS~T2~SDR\nREF~SU~N/A')],
  ['510', 'product',           'TFS~T3~5', special(['5~PG~167', '5~PG~160'])],
  ['510', 'product',           'TFS~T3',   ccr(['PG~065', 'PG~054'])],
  ['510', 'product',           'TFS~T3',   ccr(['PG~065', 'PG~E##'])],
  ['512', 'contact-code',      'PER~IC',   ccr(['\nN1~31', '\nPER~IC~Night Desk\nN1~31'])],
  ['513', 'report-code',       'TFS~T2',   gas(['T2~SDR', 'T2~360'])],
  ['514', 'form-qualifier',    'TFS~T4',   ccr(['TFS~T3', 'TFS~T4'])],
  ['515', 'id-qualifier',      'TFS~T3',   ccr(['~94~', '~TC~'])],
  ['515', 'id-qualifier',      'TFS~T2',   tor(['~~~TC', '~~~94'])],
  ['516', 'reference-code',    'REF~ZZ',   tor(['REF~06', 'REF~ZZ'])],
  ['516', 'reference-code',    'REF~ZZ',   special(['REF~25', 'REF~ZZ~1\nREF~25'])],
  ['517', 'entity-code',       'N1~WO',    ccr(['N1~ON', 'N1~WO~~FA~12\nN1~ON'])],
  ['518', 'date-code',         'DTM~011',  ccr(['DTM~095', 'DTM~011~20261114\nDTM~095'])],
  ['519', 'filer-id-type',     'BTI',      ccr(['HERO~24', 'HERO~FI'])],
  ['521', 'group-code',        'FGS~X',    ccr(['FGS~D', 'FGS~X'])],
  ['521', 'group-code',        'FGS~D',    special([/FGS~S\n.*/, 'FGS~D~BM~1\nDTM~095~20261101\nTIA~5005~~~1~GA\nTIA~5006~~~1~GA\nTIA~5007~~~1~GA'])],
  ['522', 'schedule',          'TFS~T3',   ccr(['14A', '501B'])],
  ['523', 'amount-code',       'TIA~5010', ccr(['TIA~5001', 'TIA~5010~~SECRET\nTIA~5001'])],
  ['524', 'state',             'N1~ST',    ccr(['ST~MI', 'ST~ZZ'])],
  ['525', 'terminal',          'N1~OT',    ccr(['T35IN9001', 'GARY 1'])],
  ['525', 'terminal',          'N1~OT',    ccr(), { settings: { terminals: [{ number: 'T35IN9002' }] } }],
  ['526', 'edi-contact',       'PER~EA',   ccr(['EDI Desk', ''])],
  ['526', 'edi-contact',       'N1~TP',    ccr(without('PER~EA'))],
  ['527', 'taxpayer',          'N1~TP',    ccr(['~Heron Oil Company', ''])],
  ['527', 'taxpayer',          'BTI',      ccr(['24~081112222~49~0123456789', '~~~'])],
  ['528', 'no-terminal',       'TFS~T2',   tor(['~~~TC~T35IN9001', ''])],
  ['528', 'no-terminal',       'N1~OT',    ccr(['~T35IN9001', ''])],
  ['529', 'no-product',        'TFS~T3',   ccr(['PG~065', 'PG~'])],
  ['530', 'ending-inventory',  'TIA~5002', tor(['140980', ''])],
  ['530', 'ending-inventory',  'TFS~T2',   tor([/\nFGS~[EB]I.*\n.*/g, ''], ['207259', '59020'])],
  ['531', 'no-summary-code',   'TFS~T3~~', special(['S03A01', ''])],
  ['532', 'no-schedule-code',  'TFS~T3~~', ccr(['14A', ''])],
  ['533', 'bill',              'FGS~D',    ccr(['~BM~1492', '~BM'])],
  ['533', 'bill',              'FGS~D',    ccr(without('DTM~095'))],
  ['533', 'bill',              'TFS~T3~11', special([/\nFGS~D~BM~403762[^]*/, ''])],
  ['541', 'report-repeat',     'TFS~T2',   ccr(['\nTFS~T3', `${typed.carrierCover}\nTFS~T3`])],
  ['541', 'report-repeat',     'ST~813~12346', fileOf([sf401, sf401])],
  ['544', 'consignor',         'TFS~T3',   ccr(without('N1~CI'))],
  ['546', 'origin',            'TFS~T3',   ccr(without('N1~OT'))],
  ['546', 'origin',            'TFS~T3~2K', gas(without('N1~SF'))],
  ['548', 'destination',       'TFS~T3',   ccr(without('N1~ST'))],
  ['550', 'buyer',             'N1~BY',    ccr(['~34~085556666', ''])],
  ['552', 'seller',            'TFS~T3',   ccr(without('N1~ON'))],
  ['553', 'product-form',      'TFS~T3~6D', special(['T3~5~', 'T3~6D~'])],
  ['553', 'product-form',      'TFS~T3~S', special(['PG~160', 'PG~167'])],
  ['554', 'diversion-number',  'TFS~T3~11', special(['REF~25~880', 'REF~SU~N/A'])],
  ['540', 'id-unregistered',   'ST',       ccr(), { register: knownByFein }],
  [null,  'carrier',           'N1~CA',    ccr(['Drift Tank Lines', ''])],
  [null,  'purpose',           'BTI',      fileOf(sentAs(sf401, '00~CO'))],
  [null,  'purpose',           'BTI',      fileOf(sentAs(sf401, ''))],
  [null,  'period',            'DTM~683',  ccr(['194~20261130', '683~~~~RD8~20261001-20261130'])],
  [null,  'period',            'DTM~194~202610', gas(['20261130\nTIA~5003', '20261031\nTIA~5003'])],
  [null,  'no-report',         'ST',       idle('')],
  [null,  'no-report',         'TFS~T3',   ccr(['14A', '15B'])],
  [null,  'report-incomplete', 'TFS~T2',   gas(without('TIA~5003'))],
  [null,  'report-incomplete', 'TFS~T2',   tor(without('DTM~184'))],
  [null,  'not-idle',          'REF~BE',   ccr(['TIA~5004', 'REF~BE~1\nTIA~5004'])],
  [null,  'inventory-repeat',  'FGS~BI',   tor(['FGS~BI', 'FGS~BI~PG~065\nTIA~5002~~~1~GA\nFGS~BI'])],
  [null,  'gallons',           'TIA~5006', ccr(['9000', '9000.5'])],
  [null,  'gallons',           'TIA~5006', ccr(['9000', '1000000000000'])],
  [null,  'dollars',           'TIA~5003', gas(['2889', '2889.001'])],
  [null,  'diversion-sign',    'TIA~5006', special(['-2806', '2806'])],
  [null,  'net-total',         'TIA~5001', ccr(['18040', '19041'])],
  [null,  'total-near',        'TIA~5001', ccr(['18040', '17040'])],
  [null,  'carried-total',     'TIA~5004', ccr(['18040', '19041'], ['5004~~~9020', '5004~~~10021'])],
  [null,  'taxed-total',       'TIA~5003', gas(['17000', '17101']), { settings: taxed }],
  [null,  'total-near',        'TIA~5003', gas(['17000', '17100']), { settings: taxed }],
  [null,  'taxed-unsure',      'TIA~5003', gas(['17000', '17101'])],
  [null,  'tax-differs',       'TIA~5003', gas(), { settings: rated }],
  [null,  'shared-total',      'TIA~5003', fileOf(filingOf(27080, loneCover, typed.gasolineSchedules, typed.specialSchedules))],
  [null,  'inventory-pair',    'FGS~EI~PG~167', tor([/\nFGS~BI~PG~167\n.*/, ''])],
  [null,  'payment',           'BPR',      fileOf(paying(mf360, '2889', '123456789'))],
  [null,  'payment',           'BPR',      fileOf(paying(mf360, '-5'))],
  [null,  'no-payment',        'BPR',      fileOf(paying(mf360, '0.00'))],
  [null,  'mixed-amendment',   'ST~813~12346', fileOf([sf401, sentAs(mf360, '~CO')])],
  [null,  'file-name',         'ISA',      ccr(), { fileName: 'november.edi' }],
  [null,  'file-name',         'ISA',      ccr(), { fileName: 'INFTTST.HERO.4.txt' }],
];

test.each(cases)('%s %s, on %s', async (...row) => {
  const [agencyCode, name, blamed, file, context] = row;
  const { findings, items, rejected } = await readAll(inFuel813, file, context);
  expect(findings).toMatchObject([{ agencyCode, code: `in-fuel.${name}` }]);
  expect(file.split('\n')[findings[0].line - 1].slice(0, blamed.length)).toBe(blamed);
  expect(rejected).toBe(false);
  expect(items.at(-1).outcome).toBe(rules[name].level === 'warning' ? 'accepted' : 'rejected');
  expect(findings[0].message).not.toMatch(/\d{9}/);
});

test('every rule has a file that breaks it', () => {
  expect(new Set(cases.map(([, name]) => name))).toEqual(new Set(Object.keys(rules)));
});

const twice = fileOf(sf401) + fileOf(mf360);

test.each([
  ['506', 'x12.segment-count', fileOf(sf401).replace(/SE~\d+/, 'SE~9')],
  ['506', 'x12.interchange-control', fileOf(sf401).replace('IEA~1~000001001', 'IEA~1~000001002')],
  ['506', 'x12.envelope-value', fileOf(sf401).replace('824799308050', '824799308051')],
  ['511', 'x12.segment-undefined', ccr(['N1~TP', 'TRN~1~77\nN1~TP'])],
  ['534', 'x12.interchange-repeat', twice.replace('0931~1001', '0931~7').replace('1~1001', '1~7')],
])('%s is the code of %s', async (agencyCode, code, file) => {
  expect((await readAll(inFuel813, file)).findings).toMatchObject([{ agencyCode, code }]);
});

test("the catalogue has each of the guide's codes but 520", () => {
  const listed = [540, 541, 542, 544, 546, 548, 550, 552, 553, 554];
  for (let code = 501; code <= 534; code++) if (code !== 520) listed.push(code);
  const codes = inFuel813.catalogue.flatMap(({ agencyCode }) => agencyCode ?? []);
  expect(new Set(codes.map(Number))).toEqual(new Set(listed));
});

const outOfIndiana = changed(typed.diversion, ['167', '065'], [/~-/g, '~']);

// prettier-ignore
test.each([
  ['a range of dates',              ccr(['194~20261130', '683~~~~RD8~20261101-20261130'])],
  ['a seller for the holder',       ccr(['N1~ON', 'N1~SE'])],
  ['a gas station with no bill',    ccr(['~94~J', '~94~GS'], ['~BM~1492', ''])],
  ['a schedule that sums loads',    ccr(['~94~J', '~94~CE'])],
  ['Alabama',                       ccr(['ST~MI', 'ST~AL'])],
  ['no activity',                   idle('\nTFS~T2~CCR\nREF~SU~N/A\nREF~BE~1')],
  ['a total with its diversions',   special(['5001~~~7050', '5001~~~4129'])],
  ['a diversion that starts 06',    special(['REF~25', 'REF~06'])],
  ['gasoline diverted, unsigned',   fileOf(mf360 + outOfIndiana)],
  ['a diversion that is taken back', fileOf(sentAs(changed(sf900, [/~-/g, '~']), '~CO'))],
  ['8K with only its buyer',        special([/T3~11[^]*?(?=\nN1~BY)/, 'T3~8K~PG~146~94~J\nREF~SU~N/A'])],
  ['a product that the agency adds', ccr(['PG~065', 'PG~054']), { settings: { products: [{ product: '054', form: 'SF-900' }] } }],
  ['a name with a date',            ccr(), { fileName: 'INFTPRD.HERO.12.261130.txt' }],
  ['a test under its name',         fileOf(sf401, { usage: 'T' }), { fileName: 'infttst.hero.1' }],
])('%s is clean', async (...row) => {
  expect((await readAll(inFuel813, row[1], row[2])).findings).toEqual([]);
});

import { readAll } from '../fixtures/read.js';
import { changed, without } from '../tax-813/fixtures/typed.js';
import * as typed from './fixtures/filings.js';
import { vaFuel813 } from './program.js';
import { rules } from './rules.js';

const { carrier, fileOf, idle, importer, paying, supplier, terminal, wholesaler } = typed;
const before = (set, start, segment) => changed(set, [`\n${start}`, `\n${segment}\n${start}`]);
const inventory = 'FGS~EI~PG~065\nTIA~5005~~~1~GA\nTIA~5006~~~1~GA';
const bare = terminal.replace(/TFS~T3[^]*/, '');

// Each breaks one rule once: the rule, the segment at fault, the set, and any settings.
// prettier-ignore
const cases = [
  ['taxpayer',         'BTI',      changed(idle, ['24~081112222~49~08111222200', '~~~'])],
  ['id-number',        'BTI',      changed(idle, ['~081112222~', '~08-1112222~'])],
  ['id-number',        'N1~SE',    changed(importer, ['088880000', '999999999'])],
  ['id-length',        'N1~SE',    changed(importer, ['088880000', '88880000'])],
  ['purpose',          'BTI',      changed(idle, ['~~~00', '~~~00~6S'])],
  ['period',           'DTM~194',  changed(idle, ['20261130', '20270131'])],
  ['period-day',       'DTM~194',  changed(idle, ['20261130', '20261101'])],
  ['report',           'TFS~T2',   changed(idle, ['SUM', 'SDR'])],
  ['no-report',        'ST',       without(importer, 'TFS~T2')],
  ['own-terminal',     'TFS~T2',   changed(terminal, ['TOR~~~TC~T54VA900100', 'TOR'])],
  ['no-activity',      'TFS~T2',   without(idle, 'REF')],
  ['no-activity',      'ST',       without(idle, 'REF', 'TFS')],
  ['has-activity',     'REF~BE',   before(importer, 'TFS~T3', 'REF~BE~1')],
  ['no-inventory',     'TFS~T2',   changed(terminal, ['FGS~EI', 'FGS~BI'])],
  ['inventory',        'TFS~T2',   without(supplier, 'DTM~184')],
  ['inventory',        'FGS~BI',   without(terminal, 'N1~ON')],
  ['inventory',        'FGS~EI',   without(supplier, 'N1~OT')],
  ['inventory',        'FGS~EI',   without(supplier, 'N4~Richmond')],
  ['inventory',        'FGS~EI',   before(importer, 'TFS~T3', inventory)],
  ['schedule',         'TFS~T3',   changed(importer, ['T3~3~', 'T3~X~'])],
  ['schedule',         'TFS~T3',   importer, { schedules: [{ code: '3', report: 'SDR', name: 'Imported', direction: 'receipt' }] }],
  ['schedule-unknown', 'TFS~T3',   changed(importer, ['T3~3~', 'T3~27~'])],
  ['product',          'TFS~T3',   changed(importer, ['E10', 'e10'])],
  ['product',          'TFS~T3',   importer, { products: [{ code: '065' }] }],
  ['product-unknown',  'TFS~T3',   changed(importer, ['E10', '777'])],
  ['mode',             'TFS~T3',   changed(importer, ['~94~B ', ''])],
  ['terminal',         'N1~OT',    changed(carrier, ['T54VA9001', '554VA9001'])],
  ['terminal',         'N1~OT',    carrier, { terminals: [{ number: 'T54VA9002' }] }],
  ['terminal',         'TFS~T2',   bare, { terminals: [{ number: 'T54VA9002' }] }],
  ['state',            'N1~SF',    changed(importer, ['SF~MD', 'SF~XX'])],
  ['state',            'N1~ST',    changed(carrier, ['ST~VA', 'ST~Virginia'])],
  ['origin',           'TFS~T3',   without(carrier, 'N1~OT')],
  ['origin',           'N1~SF',    before(importer, 'N1~SF', 'N1~OT~~TC~T54VA9001')],
  ['destination',      'TFS~T3',   without(carrier, 'N1~ST', 'N4~Fairview')],
  ['city',             'N1~ST',    without(carrier, 'N4~Fairview')],
  ['seller',           'TFS~T3',   without(importer, 'N1~SE')],
  ['seller',           'TFS~T3',   changed(terminal, ['N1~ON~Heron Oil~24~081112222\nN1~CA~Long', 'N1~CA~Long'])],
  ['consignor',        'TFS~T3',   without(carrier, 'N1~CI')],
  ['carrier',          'TFS~T3',   without(importer, 'N1~CA')],
  ['carrier',          'N1~CA',    changed(importer, ['~24~089990000', ''])],
  ['buyer',            'TFS~T3',   without(supplier, 'N1~BY')],
  ['exchange',         'TFS~T3',   changed(terminal, ['15B', '6X'])],
  ['locality',         'TFS~T3',   without(wholesaler, 'N1~JU')],
  ['locality',         'N1~ST',    changed(wholesaler, ['~~CY~Falls Church', ''])],
  ['locality',         'N1~JU',    wholesaler, { localities: [{ code: '51510' }] }],
  ['not-used',         'N1~JU',    before(carrier, 'N1~BY', 'N1~JU~~76~51510')],
  ['not-used',         'N1~EC',    before(carrier, 'N1~BY', 'N1~EC~Bay Fuels~24~088880000')],
  ['no-load',          'TFS~T3',   carrier.replace(/FGS~D[^]*/, '')],
  ['measure',          'FGS~D',    without(importer, 'TIA~5007')],
  ['measure',          'FGS~D',    without(carrier, 'TIA~5006')],
  ['measure',          'FGS~D',    without(wholesaler, 'TIA~5011')],
  ['gallons',          'TIA~5005', changed(carrier, ['~8000~', '~8000.5~'])],
  ['gallons',          'TIA~5005', changed(carrier, ['~8000~', '~1000000000000~'])],
  ['signs',            'FGS~D',    changed(carrier, ['~8000~', '~-8000~'])],
  ['signs',            'FGS~D',    changed(wholesaler, ['~4000', '~-4000'])],
  ['load-date',        'DTM~095',  changed(carrier, ['20261105', '20261205'])],
  ['dollars',          'TIA~5011', changed(wholesaler, ['33576.95', '33576.955'])],
  ['dollars',          'ST',       changed(importer, ['5007~~~30000', '5007~~~999999999999']), { rates: [{ from: '2026-01-01', schedule: '3', rate: '2' }] }],
  ['payment',          'BPR',      changed(paying(idle), ['111000025', '111000026'])],
  ['payment',          'BPR',      paying(idle, 'BPR~C~-5~D~ACH')],
  ['payment',          'BPR',      paying(idle, 'BPR~C~5~D~ACH~CCD~01~111000025~DA~4455667')],
  ['no-payment',       'BPR',      paying(idle, 'BPR~C~0~D~ACH')],
];

test.each(cases)('%s, at %s', async (...[name, start, set, settings]) => {
  const file = fileOf(set);
  const { findings, items } = await readAll(vaFuel813, file, { settings });
  expect(findings.map(({ code }) => code)).toEqual([rules[name].code]);
  expect(file.split('\n')[findings[0].line - 1].slice(0, start.length)).toBe(start);
  expect(items[0].outcome).toBe(rules[name].level === 'holds-item' ? 'rejected' : 'accepted');
  expect((await readAll(vaFuel813, file, { settings, summary: true })).findings).toEqual(findings);
});

test('each rule has a case', () => {
  const tested = new Set(['envelope', ...cases.map(([name]) => name)]);
  expect(Object.keys(rules).filter((name) => !tested.has(name))).toEqual([]);
});

// prettier-ignore
test.each([
  ['va-fuel.envelope',   false, ['ISA~03', 'ISA~00']],
  ['va-fuel.envelope',   false, ['0811122220', '081112222 ']],
  ['va-fuel.envelope',   false, ['~01~ETRACS', '~ZZ~ETRACS']],
  ['va-fuel.envelope',   false, ['VA062013', '081112222']],
  ['va-fuel.envelope',   false, ['~9.0', '~8.0']],
  ['x12.envelope-value', true,  ['~32~', '~ZZ~']],
  ['x12.envelope-value', true,  ['ETRACS ', 'ETRAXS ']],
  ['x12.envelope-value', true,  ['004030', '004010']],
])('%s in the envelope, which rejects the file: %s, by %j', async (code, rejected, edit) => {
  expect(await readAll(vaFuel813, changed(fileOf(idle), edit))).toMatchObject({ rejected, findings: [{ code }] });
});

// prettier-ignore
test.each([
  ['element-code',    changed(carrier, ['T6~TR', 'T6~XX'])],
  ['element-code',    changed(carrier, ['94~J ', '94~GS'])],
  ['element-code',    changed(carrier, ['N1~CI', 'N1~XX'])],
  ['element-short',   changed(carrier, ['~PG~065', '~PG~65'])],
  ['element-missing', changed(carrier, ['BM~123456', 'BM'])],
  ['segment-missing', without(carrier, 'DTM~095')],
  ['loop-repeat',     before(carrier, 'TFS~T3', 'TFS~T2~CCR')],
])('a fault of syntax, %s, is reported once', async (name, set) => {
  const { findings, items } = await readAll(vaFuel813, fileOf(set));
  expect([findings, items]).toMatchObject([[{ code: `x12.${name}` }], [{ outcome: 'rejected' }]]);
});

// prettier-ignore
test.each([
  ['a mode without its blank',          changed(carrier, ['94~J ', '94~J'])],
  ['neither BTI13 nor BTI14',           changed(idle, ['~~~00', ''])],
  ['a book adjustment with no carrier', changed(without(importer, 'N1~CA'), ['94~B ', '94~BA'])],
  ['a load of an earlier month',        changed(carrier, ['20261105', '20260905'])],
  ['inventory alone',                   bare],
  ['an exchange',                       before(changed(terminal, ['15B', '6X']), 'N1~CA~Kestrel', 'N1~EC~Bay Fuels~24~088880000')],
])('%s is taken', async (_, set) => {
  expect((await readAll(vaFuel813, fileOf(set))).findings).toEqual([]);
});

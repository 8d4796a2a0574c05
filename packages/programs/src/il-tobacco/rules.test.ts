import { acknowledgmentsOf, readAll } from '../fixtures/read.js';
import { aDebit, anAmendment, aReturn, blank, changed, deb } from './fixtures/records.js';
import { fileOf, hdr, money, put, tp11 } from './fixtures/records.js';
import { ilTobacco } from './program.js';
import { rules } from './rules.js';

// Lines: 1 header, 2 return, 3 TP-7, 4 TP-11, 5 TP-12, 6 TP-13, 7 header, 8 debit.
const whole = [...aReturn, ...aDebit];
const on = (line, texts) => fileOf(changed(whole, { [line]: texts }));
const amended = (texts) => fileOf(changed([...anAmendment, ...aDebit], { 2: texts }));
const registered = (...credentials) => ({
  register: {
    standings: async (asked) =>
      asked.map((_, index) => ({ credentials: index === 0 ? credentials : ['matches'] })),
  },
});
const rate = (percent) => ({ settings: { rates: [{ from: '2026-10-01', percent }] } });

// The rule, the file, its one finding's line and column, the acceptance codes, and the ACR's error.
// prettier-ignore
const cases = [
  ['header',             fileOf(whole.slice(1)),                    1, null, 'T'],
  ['header',             on(7, { 22: 'TP2  ' }),                    7,   22, 'TT'],
  ['header',             on(1, { 17: '     ' }),                    1,   17, 'TT'],
  ['header',             on(1, { 30: 'P' }),                        1,   30, 'TT'],
  ['header',             on(7, { 14: 'HRD' }),                      7, null, 'T'],
  ['header',             fileOf([...aReturn, hdr('DEBIT')]),        7, null, 'TT'],
  ['header',             on(1, { 31: 'MORE' }),                     1, null, 'T'],
  ['end-of-file',        whole.join('\n'),                          8, null, 'TT'],
  ['end-of-file',        fileOf(whole) + fileOf(whole),            10, null, 'TT'],
  ['end-of-file',        fileOf(whole, 'eight'),                    9,   17, 'TT'],
  ['record-count',       fileOf(whole, 9),                          9,   17, 'TT'],
  ['field',              on(2, { 89: '0000005000.00' }),            2,   89, 'RA', '0013013'],
  ['field',              on(2, { 17: '00001' }),                    2,   17, 'RA', '0003013'],
  ['field',              on(2, { 341: ' ' }),                       2,  341, 'RA', '0028013'],
  ['field',              on(4, { 258: '-' }),                       4,  258, 'RA', '0018013'],
  ['field',              on(8, { 22: '4000-123' }),                 8,   22, 'AR', '0004013'],
  ['field',              amended({ 554: 'x' }),                     2,  554, 'RA', '0043013'],
  ['amended-mark',       on(1, { 22: 'TP1X' }),                     2,   59, 'RA', '0008013'],
  ['sum',                on(2, { 89: money('5000.01') }),           2,  115, 'RA', '0015013'],
  ['sum',                on(2, { 167: money('3800.00'), 180: money('26200.00') }), 2, 167, 'RA', '0019013'],
  ['sum',                on(2, { 180: money('26299.99') }),         2,  180, 'RA', '0020013'],
  ['sum',                on(2, { 219: blank(13) }),                 2,  219, 'RA', '0023013'],
  ['rate',               fileOf(whole),                             2,  193, 'RA', '0021013', rate('20.001')],
  ['not-blank',          on(2, { 45: 'X' }),                        2,   40, 'RA', '0007020'],
  ['not-blank',          on(2, { 232: money('1.00') }),             2,  232, 'RA', '0024020'],
  ['not-blank',          on(6, { 160: 'X' }),                       6,  150, 'RA', '0011020'],
  ['not-blank',          on(8, { 431: 'X' }),                       8, null, 'AR', '0000020'],
  ['schedule-total',     fileOf(whole.toSpliced(3, 1)),             2,  128, 'RA', '0016100'],
  ['schedule-total',     on(5, { 258: money('1999.99') }),          2,  141, 'RA', '0017100'],
  ['schedule-total',     fileOf(whole.toSpliced(2, 1)),             2,  154, 'RA', '0018100'],
  ['address',            on(3, { 150: blank(35) }),                 3,  150, 'RA', '0011110'],
  ['address',            on(4, { 205: 'M ' }),                      4,  205, 'RA', '0013110'],
  ['address',            on(5, { 207: '6340 ' }),                   5,  207, 'RA', '0014110'],
  ['deduction-reason',   on(6, { 90: blank(60) }),                  6,   90, 'RA', '0010120'],
  ['license',            on(2, { 467: blank(7) }),                  2,  467, 'RA', '0033300'],
  ['license',            on(8, { 64: 'TP-4321' }),                  8,   64, 'AR', '0010300'],
  ['license-differs',    fileOf(whole),                             2,  467, 'RA', '0033300', registered('differs', 'matches')],
  ['period',             fileOf([hdr('DEBIT'), put(deb, { 35: '199812' })]), 2, 35, 'R', '0006310'],
  ['period',             on(8, { 35: '202801' }),                   8,   35, 'AR', '0006310'],
  ['period',             fileOf([hdr('TP1'), put(whole[1], { 34: '202613', 89: blank(143) })]), 2, 34, 'R', '0006310'],
  ['amendment-reason',   amended({ 552: ' ', 630: ' ' }),           2,  551, 'RA', '0040400'],
  ['debit-amount',       on(8, { 54: '0000000000' }),               8,   54, 'AR', '0009600'],
  ['debit-amount',       on(8, { 54: '   5260.00' }),               8,   54, 'AR', '0009600'],
  ['debit-period',       on(8, { 35: '202609' }),                   8,   35, 'AR', '0006605'],
  ['debit-date',         on(8, { 46: '20270230' }),                 8,   46, 'AR', '0008610'],
  ['debit-date',         on(8, { 46: '20280101' }),                 8,   46, 'AR', '0008610'],
  ['form-type',          on(4, { 14: '806' }),                      4,   14, 'RA', '0002705'],
  ['form-type',          fileOf([...aReturn, put(deb, { 14: 'DBT' })]), 7, 14, 'AR', '0002705'],
  ['form-type',          on(1, { 22: 'DEBIT' }),                    2,   14, 'RA', '0002705'],
  ['stray-schedule',     on(3, { 22: '40001235' }),                 3,   22, 'RA', '0004725'],
  ['stray-schedule',     on(6, { 34: '202609' }),                   6,   34, 'RA', '0006725'],
  ['stray-schedule',     fileOf([...aReturn, hdr('TP1'), tp11]),    8, null, 'AR', '0000725'],
  ['invoice-date-range', on(4, { 250: '20261015' }),                4,  250, 'RA', '0017730'],
  ['invoice-date-range', on(4, { 250: '12311999' }),                4,  250, 'RA', '0017730'],
  ['invoice-date-range', on(6, { 250: '01012027' }),                6,  250, 'RA', '0013730'],
  ['tax-type',           on(8, { 41: '072' }),                      8,   41, 'AR', '0007815'],
  ['sequence',           on(5, { 17: '00002' }),                    5,   17, 'EA', '0003035'],
  ['sequence',           on(8, { 17: '1    ' }),                    8,   17, 'AE', '0003035'],
  ['fein',               on(3, { 216: blank(9) }),                  3,  216, 'EA', '0015130'],
  ['fein',               on(3, { 216: '07-111222' }),               3,  216, 'EA', '0015130'],
  ['invoice-date',       on(4, { 250: blank(8) }),                  4,  250, 'EA', '0017140'],
  ['invoice-date',       on(4, { 250: '02302026' }),                4,  250, 'EA', '0017140'],
  ['invoice-number',     on(6, { 225: blank(5) }),                  6,  225, 'EA', '0012150'],
  ['signature-differs',  fileOf(whole),                             2,  487, 'EA', '0035500', registered('matches', 'differs')],
  ['signature-unknown',  fileOf(whole),                             2,  487, 'EA', '0035510', registered('matches', 'unregistered')],
  ['unsigned',           on(2, { 487: blank(6) }),                  2,  487, 'EA', '0035520'],
  ['stale-debit',        on(8, { 46: '20261217' }),                 8,   46, 'AE', '0008640'],
  ['stale-debit',        on(8, { 46: blank(8) }),                   8,   46, 'AE', '0008640'],
  ['license-unknown',    fileOf(whole),                             2,  467, 'AA', undefined, registered('unregistered', 'matches')],
  ['shared-header',      fileOf([...aReturn, ...aReturn.slice(1)]), 7, null, 'AA'],
  ['invoice-form',       on(3, { 225: 'B-7701' }),                  3,  225, 'AA'],
  ['amended-balance',    amended({ 258: money('261.00') }),         2,  258, 'AA'],
  ['credit',             on(2, { 206: money('60.00'), 219: money('5200.00') }), 2, 206, 'AA'],
  ['period-corrected',   amended({ 623: 'y', 624: '  2609' }),      2,  623, 'AA'],
].map(([rule, file, line, column, codes, error, context]) => ({ rule, file, line, column, codes, error, context }));

test.each(cases)('$rule on line $line, column $column', async (given) => {
  const { rule, file, line, column, codes, error, context } = given;
  const { findings, rejected } = await readAll(ilTobacco, file, context);
  expect(findings).toMatchObject([
    { code: `tobacco.${rule}`, agencyCode: error?.slice(4) ?? null, line, column },
  ]);
  expect(rejected).toBe(codes.includes('T'));
  const [answer] = await acknowledgmentsOf(ilTobacco, file, context);
  const records = (type) => answer.split('\n').filter((record) => record.slice(13, 16) === type);
  expect(records('ACK').map((record) => record[40])).toEqual([...codes]);
  expect(records('ACR').map((record) => record.slice(46))).toEqual(error ? [error] : []);
});

test('every rule has a case', () => {
  expect(new Set(cases.map(({ rule }) => rule))).toEqual(new Set(Object.keys(rules)));
});

// prettier-ignore
test.each([
  ['a tax at the rate',                     fileOf(whole), rate('20')],
  ['a tax within a cent of the rate',       fileOf(whole), rate('20.00004')],
  ['a period before the first rate',        fileOf(whole), { settings: { rates: [{ from: '2026-11-01', percent: '36' }] } }],
  ['an amendment',                          amended({})],
  ['an amendment under a TP1 header',       fileOf([hdr('TP1'), ...anAmendment.slice(1)])],
  ['an amendment without lines 19 to 21',   amended({ 232: blank(39) })],
  ['a debit with no header of its own',     fileOf([...aReturn, deb])],
  ['a debit alone, today, with no license', fileOf([hdr('DEBIT'), put(deb, { 46: '20261218', 64: blank(7) })])],
  ['debits numbered by header',             fileOf([...aDebit, ...aDebit])],
  ['debits numbered through the file',      fileOf([...aDebit, hdr('DEBIT'), put(deb, { 17: '00002' })])],
  ['a return of nothing',                   fileOf([hdr('TP1'), put(whole[1], { 89: blank(143) })])],
])('%s has no finding', async (_, file, context = undefined) => {
  expect((await readAll(ilTobacco, file, context)).findings).toEqual([]);
});

import { bytesSource } from '@fisc/formats';
import fc from 'fast-check';
import { acknowledgmentsOf, readAll } from '../fixtures/read.js';
import { recognise } from '../recognise.js';
import * as typed from './fixtures/filings.js';
import { inFuel813 } from './program.js';

const { changed, combined, fileOf, filingOf, ft501, mf360, paying, sentAs, sf401, sf900 } = typed;

const read = (filings, context) => readAll(inFuel813, fileOf(filings), context);
const linesOf = ({ return: { lines } }) =>
  lines.map(({ number, amount, unit }) => `${number} ${unit ? amount / 100n : `${amount}¢`}`);
const loadsOf = ({ parts }) => parts.filter(({ kind }) => kind === 'fuel_load');

/** Each return's series, tax, and the bills of its loads. */
const returnsOf = (result) =>
  result.items.map(({ line, return: { series, taxDue } }) => [
    series,
    taxDue,
    ...loadsOf(result).flatMap((load) => (load.returnLine === line ? load.billOfLading : [])),
  ]);

test("an FT-501 is its terminal's return, with loads and inventories", async () => {
  const result = await read(ft501);
  expect(await recognise(bytesSource(fileOf(ft501)))).toBe(inFuel813);
  expect(result.findings).toEqual([]);
  expect(result.items).toMatchObject([
    {
      ...{ kind: 'return', outcome: 'accepted', line: 3, taxpayerId: '0123456789' },
      ...{ tin: '081112222', taxType: 'motor-fuel', taxTypeCode: 'TOR', periodEnd: '2026-11-30' },
      return: { series: 'FT-501 for T35IN9001', filing: 'original', declaresNoTax: true },
    },
  ]);
  expect(linesOf(result.items[0])).toEqual([
    ...['15A/065 50000', '15B/065 9020'],
    ...['BI/065 100000', 'BI/167 7259', 'EI/065 140980', 'EI/167 7259'],
  ]);
  expect(loadsOf(result)[1]).toMatchObject({
    ...{ reportedAs: 'terminal', schedule: '15B', product: '065', mode: 'Truck' },
    ...{ billOfLading: '1492', date: '2026-11-14', originTerminal: 'T35IN9001', destination: 'MI' },
    ...{ netGallons: 902000n, grossGallons: 900000n, billedGallons: 902000n },
    positionHolder: { name: 'Kestrel Oil Inc', tin: '082223333' },
    consignor: { tin: '083334444' },
    carrier: { tin: '084445555' },
    buyer: { tin: '085556666' },
  });
});

test('an MF-360 is filed as declared, less its interest and penalty', async () => {
  const result = await read(mf360);
  expect(result.findings).toEqual([]);
  expect(returnsOf(result)).toEqual([['MF-360', 286000n, '2001', '2002', 'R77']]);
  expect(linesOf(result.items[0])).toEqual([
    ...['2K/E85 3000', '5/065 17030', 'S03A01 272', 'S03A -3712¢'],
    ...['5008 400¢', '5009 2500¢', '5003 17000', '5003 288900¢'],
  ]);
  expect(loadsOf(result).map(({ origin, destination }) => `${origin} to ${destination}`)).toEqual([
    ...['IN to Riverside, IN', 'IN to Riverside, IN', 'IL to IN'],
  ]);
});

test('dated rates price each load, and the credits come off', async () => {
  const rates = [
    { from: '2026-01-01', schedule: '5', rate: '0.18' },
    { from: '2026-11-15', schedule: '5', rate: '0.20' },
    { from: '2026-01-01', schedule: 'S03A01', rate: '0.18', effect: 'credit' },
  ];
  // 9,020 × 0.18 + 8,010 × 0.20 − 272 × 0.18 − 37.12 = 3,139.52, and 29.00 more is declared.
  const { items, findings } = await read(changed(mf360, ['2889', '3169']), { settings: { rates } });
  expect([findings, items[0].return.taxDue]).toEqual([[], 313952n]);
});

test('fuel that is diverted out of Indiana is negative on either form', async () => {
  const gasoline = changed(typed.diversion, ['167', '065'], [/~-/g, '~']);
  const rates = [{ from: '2026-01-01', schedule: '11', rate: '0.10' }];
  const result = await read([sf900, mf360 + gasoline], { settings: { rates } });
  const diverted = { diversionNumber: '25880', netGallons: -292100n, destination: 'IL' };
  expect(loadsOf(result).filter(({ schedule }) => schedule === '11')).toMatchObject([
    { ...diverted, product: '167' },
    { ...diverted, product: '065' },
  ]);
  // −292.10, less credits of 10.40 and of 37.12.
  expect(result.items.map((item) => item.return.taxDue)).toEqual([-30250n, -32922n]);
});

test("a diversion is the transporter's where no supplier reports", async () => {
  const result = await read(sf401 + typed.diversion);
  expect([result.findings, returnsOf(result)]).toEqual([[], [['SF-401', 0n, '1492', '403762']]]);
});

test('a combined filing gives each form its own loads and tax', async () => {
  const result = await read(combined);
  expect(result.findings).toEqual([]);
  expect(returnsOf(result)).toEqual([
    ['FT-501 for T35IN9001', 0n, 'P-88', '1492'],
    ['SF-401', 0n, '1492'],
    ['SF-900', 64050n, '3001', '403762'],
    ['MF-360', 286000n, '2001', '2002', 'R77'],
  ]);
});

test('special fuel may come first, with its schedules', async () => {
  const { specialCover, specialSchedules, gasolineCover, gasolineSchedules } = typed;
  const filing = filingOf(27080, specialCover, specialSchedules, gasolineCover, gasolineSchedules);
  expect(returnsOf(await read(filing)).map(([series, tax]) => [series, tax])).toEqual([
    ['SF-900', 64050n],
    ['MF-360', 286000n],
  ]);
});

test('of one total for both forms, the one with no rates takes the rest', async () => {
  const cover = changed(typed.gasolineCover, ['2889~~17000', '3529.50~~24000']);
  const filing = filingOf(27080, cover, typed.gasolineSchedules, typed.specialSchedules);
  const rates = [{ from: '2026-01-01', schedule: '5', form: 'SF-900', rate: '0.10' }];
  const { items, findings } = await read(filing, { settings: { rates } });
  // 705.00 − 10.40, and 3,529.50 − 29.00 − 694.60.
  expect([findings, items.map((item) => item.return.taxDue)]).toEqual([[], [280590n, 69460n]]);
});

test('a schedule goes to the terminal that it names', async () => {
  const other = changed(typed.terminalCover, ['T35IN9001', 'T35IN9003']);
  const filing = filingOf(355498, typed.terminalCover, other, typed.terminalSchedules);
  expect(returnsOf(await read(filing))).toEqual([
    ['FT-501 for T35IN9001', 0n, 'P-88', '1492'],
    ['FT-501 for T35IN9003', 0n],
  ]);
});

test.each([
  ['00', 'original'],
  ['05', 'replaces'],
  ['15', 'latest'],
  ['~CO', 'adds'],
  ['~6S', 'adds'],
  ['~6R', 'adds'],
])('a filing sent as %s %s', async (purpose, filing) => {
  expect((await read(sentAs(sf401, purpose))).items).toMatchObject([{ return: { filing } }]);
});

test('a BPR is a debit that stands with the return that bears tax', async () => {
  const { items, findings } = await read(paying(combined, '3529.50'));
  const [, debit, , special] = items;
  expect([findings, debit.bankAccount]).toEqual([[], undefined]);
  expect(debit).toMatchObject({ kind: 'debit_request', amount: 352950n, returnLine: special.line });
  expect((await read(paying(mf360, '2889', '123456780'))).items[1]).toMatchObject({
    settlementDate: '2026-12-28',
    bankAccount: { routingNumber: '123456780', accountNumber: '61552225', accountType: 'savings' },
  });
  const outcomes = (await read(paying(mf360, '1.005'))).items.map(({ outcome }) => outcome);
  expect(outcomes).toEqual(['accepted', 'rejected']);
});

test("the 997 accepts a set with a business error, and the report gives the guide's code", async () => {
  const file = fileOf([ft501, changed(sf401, ['ST~MI', 'ST~ZZ'])]);
  const [functional, report] = await acknowledgmentsOf(inFuel813, file);
  expect(functional).toContain('AK9~A~2~2~2\\');
  expect(report).toMatch(/FT-501.*ACCEPTED\n.*SF-401.*REJECTED\n.*error 524 \(in-fuel.state\)/);
});

test('the password, TINs and bank account are never shown', async () => {
  const file = fileOf(paying(mf360, '2889'));
  const lines = await inFuel813.inspect(bytesSource(file), { from: 1, count: 99 });
  const shown = [...lines.map(({ text }) => text), ...(await acknowledgmentsOf(inFuel813, file))];
  expect(lines).toHaveLength(file.split('\n').length - 1);
  expect(shown.join()).not.toMatch(/HERONWORD1|Y455M44X12|08[2-5]\d{6}|61552225/);
});

test.each(['~', '49~081112222'])('an FEIN is not reported as the account, with %s', async (id) => {
  const { items } = await read(changed(sf401, ['49~0123456789', id]));
  expect(items).toMatchObject([{ taxpayerId: null, tin: '081112222' }]);
});

test('a control total is told how far it is from the nearest sum', async () => {
  // 7,050 delivered, less 2,921 diverted.
  const { findings } = await read(changed(sf900, ['5001~~~7050', '5001~~~3000']));
  expect(findings[0].message).toMatch(/differs by 1,129 gallons from .*: 4,129\./);
});

test('a filing that loses or repeats segments is never rejected without a cause', async () => {
  const segments = paying(combined, '3529.50').split('\n');
  const edit = fc.tuple(fc.noBias(fc.nat(segments.length - 1)), fc.constantFrom(0, 0, 2));
  const property = async (edits) => {
    const times = new Map(edits);
    const filing = segments.flatMap((each, at) => Array(times.get(at) ?? 1).fill(each));
    const { items, findings } = await read(filing.join('\n'));
    const hasErrors = findings.some(({ severity }) => severity === 'error');
    const returns = items.filter(({ kind }) => kind === 'return');
    expect(new Set(returns.map(({ outcome }) => outcome))).toEqual(
      new Set([hasErrors ? 'rejected' : 'accepted']),
    );
    if (!hasErrors) expect(new Set(returns.map(({ line }) => line)).size).toBe(returns.length);
  };
  const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
  await fc.assert(fc.asyncProperty(edits, property), { seed: 1, numRuns: 100 });
});

import { bytesSource } from '@fisc/formats';
import fc from 'fast-check';
import { achFile } from '../fixtures/ach.js';
import { readAll, today } from '../fixtures/read.js';
import { findProgram } from '../registry.js';
import { txpPrograms } from '../txp-programs.js';
import { parseConvention } from './parse-convention.js';
import { programFromConvention } from './program.js';

const zenith = {
  id: 'zz-txp',
  name: 'Zenith',
  elements: ['tax-type', 'taxpayer-id', 'period', 'amount-type', 'amount', 'amount-type', 'amount'],
  taxpayerId: { label: 'permit', mask: '@@-####[##]' },
  taxTypeCodes: [{ code: 'lodge', name: 'Lodging tax', taxType: 'lodging' }],
  amountTypes: [
    { code: 'T', label: 'Tax' },
    { code: 'P', label: 'Penalty' },
    { code: 'D', label: 'Discount', subtracts: true },
  ],
};
const own = programFromConvention(parseConvention(zenith));

describe("an agency's own convention", () => {
  const addenda = 'TXP*LODGE*ab-12345*260131*T*520*D*20\\';

  test('recognizes and reads a file', async () => {
    const file = achFile({ addenda });
    expect(await own.recognises(bytesSource(file))).toBe(true);
    expect(await readAll(own, file)).toMatchObject({
      findings: [],
      items: [
        {
          outcome: 'accepted',
          taxpayerId: 'AB-12345',
          taxType: 'lodging',
          periodEnd: '2026-01-31',
        },
      ],
    });
    expect(own.taxTypes).toEqual([{ slug: 'lodging', name: 'Lodging' }]);
  });

  test('puts its mask in words', () => {
    expect(own.txp.form().taxpayerId.hint).toBe('7 to 9 characters, like AA-0001');
  });

  test('has a sound sample', async () => {
    const { findings, items } = await readAll(own, [...own.sample({ count: 5, seed: 1 })].join(''));
    expect([findings, items.length]).toEqual([[], 5]);
  });

  test.each([addenda, ` ${addenda}\n`, `705${addenda.slice(0, -1).padEnd(80)}00010000001`])(
    'tries %j',
    (text) => {
      expect(own.txp.tryAddenda(text, { today })).toMatchObject({
        ...{
          taxpayerId: 'AB-12345',
          taxTypeName: 'Lodging tax',
          amount: 500n,
          fault: null,
          findings: [],
        },
        amounts: [
          { label: 'Tax', amount: 520n },
          { label: 'Discount', amount: 20n },
        ],
      });
    },
  );

  test.each([
    ['TXP*LODGE*AB-123*260131*T*500', 'txp.taxpayer-id', 11],
    ['705TXP*LODGE*AB-1234*261331*T*500', 'txp.period-date', 22],
    ['TXP*LODGE*AB-1234*260131*T*400*P*99', 'txp.amount-mismatch', 28],
    [`TXP*LODGE*AB-1234${' '.repeat(60)}*260131*T*500`, 'txp.length', null],
    ['January tax', 'txp.segment', null],
  ])('finds the fault in %s', (text, code, column) => {
    expect(own.txp.tryAddenda(text, { amount: 500n, today }).findings).toMatchObject([
      { code, column },
    ]);
  });
});

// prettier-ignore
test.each([
  ['',                            { colour: 'red' }],
  ['name',                        { name: undefined }],
  ['taxpayerId.mask',             { taxpayerId: { label: 'ID', mask: '(\\d+)+$' } }],
  ['taxpayerId.mask',             { taxpayerId: { label: 'ID', mask: '########', isTin: true } }],
  ['elements',                    { elements: ['taxpayer-id'] }],
  ['elements[1].holds',           { elements: ['taxpayer-id', 'amont'] }],
  ['elements[2]',                 { elements: ['taxpayer-id', 'amount', 'amount-type'] }],
  ['elements[2].text',            { elements: ['taxpayer-id', 'amount', 'fixed'] }],
  ['taxTypeCodes',                { taxTypeCodes: [] }],
  ['taxTypeCodes[1].code',        { taxTypeCodes: [...zenith.taxTypeCodes, ...zenith.taxTypeCodes] }],
  ['taxTypeCodes[0].bankAccount', { taxTypeCodes: [{ ...zenith.taxTypeCodes[0], bankAccount: 'main' }] }],
  ['amountTypes',                 { amountTypes: [zenith.amountTypes[2]] }],
  ['bankAccounts.main.routing',   { bankAccounts: { main: { routing: '123456789', account: '1' } } }],
  ['entryId',                     { entryId: { prefix: 'ZENITHTAX' } }],
  ['levels.nacha.file-credit',    { levels: { 'nacha.file-credit': 'off' } }],
])('a convention is refused at "%s"', (path, changes) => {
  const problems = [expect.objectContaining({ path })];
  expect(() => parseConvention({ ...zenith, ...changes })).toThrow(expect.objectContaining({ problems }));
});

test.each(txpPrograms.map(({ id, txp }) => [id, txp.convention]))(
  '%s is plain JSON',
  (_, convention) => {
    expect(parseConvention(JSON.parse(JSON.stringify(convention)))).toEqual(convention);
  },
);

// prettier-ignore
test.each([
  ['mo-txp', { taxpayerId: '12345678', taxTypeCode: '0115A', periodEnd: '2013-01-31', amounts: { T: 10000n, compensation: 200n } },
    { addenda: 'TXP*12345678*0115A*130131*T*10000*T*200\\', entryAmount: 9800n, routingNumber: '086507174', accountNumber: '8600500', entryId: '011500012345678', batchDescription: 'MOTXP' }],
  ['mo-txp', { taxpayerId: '12345678', taxTypeCode: '0115A', periodEnd: '2013-01-31', amounts: {} },
    { addenda: 'TXP*12345678*0115A*130131*T*0\\', transactionCode: 24 }],
  ['de-txp', { taxpayerId: '1-123456789-001', taxTypeCode: '15301', periodEnd: '2021-01-01', amounts: { T: 123400n } },
    { addenda: 'TXP*1123456789001*15301*210131*T*123400\\', entryId: null }],
  ['nv-ui-txp', { taxpayerId: '1234567', fein: '07-0000009', amounts: { T: 500n } },
    { addenda: `TXP*001234567*070000009*0000000500*NVUICR*000000*000000*${' '.repeat(22)}*\\`, entryId: '000000001234567', routingNumber: null, findings: [{ code: 'txp.no-bank-account' }] }],
  ['il-ui-txp', { taxpayerId: '070000009', accountNumber: '2050050', taxTypeCode: 'ILUI', periodEnd: '2002-06-30', amounts: { U: 120000n }, verification: '7' },
    { addenda: 'TXP*070000009*ILUI*020630*U*120000*7\\', entryId: 'ILUI2050050' }],
  ['us-eftps', { taxpayerId: '070000009', taxTypeCode: '94105', periodEnd: '2026-03-31', amounts: { 1: 300n, 3: 200n } },
    { addenda: 'TXP*070000009*94105*260301*1*300*3*200\\', entryAmount: 500n }],
])('%s builds addenda %#', (id, request, built) => {
  expect(findProgram(id).txp.buildAddenda(request)).toMatchObject(built);
});

// prettier-ignore
test.each([
  ['taxpayerId',  { taxpayerId: '0700*0009' }],
  ['taxTypeCode', { taxTypeCode: '941' }],
  ['periodEnd',   { periodEnd: '2126-03-31' }],
  ['amounts',     { amounts: {} }],
  ['amounts',     { amounts: { P: 1n, T: 1n } }],
  ['amounts',     { amounts: { T: 1n, 1: 1n, 2: 1n, 3: 1n } }],
  ['amounts.2',   { amounts: { 1: 5n, 2: -1n } }],
])('a request is refused at %s', (field, changes) => {
  const request = { taxpayerId: '070000009', taxTypeCode: '94105', periodEnd: '2026-03-31', amounts: { T: 1n }, ...changes };
  expect(findProgram('us-eftps').txp.buildAddenda(request)).toMatchObject({ addenda: null, findings: [{ field }] });
});

const ids = { 'mo-txp': '12345678', 'de-txp': '1070000009001', 'zz-txp': 'AB-1234' };

test.each([...txpPrograms, own].map((each) => [each.id, each]))(
  'what %s builds from its form, it reads back',
  (id, { txp }) => {
    const cents = fc.array(fc.constantFrom(0n, 1n, 777n, 4_000_000_000n), {
      minLength: 4,
      maxLength: 4,
    });
    let built = 0;
    const property = ({ code, amountTypes }, values) => {
      const amounts = Object.fromEntries(amountTypes.map(({ key }, index) => [key, values[index]]));
      const taxpayerId = ids[id] ?? '070000009';
      const { addenda, entryAmount } = txp.buildAddenda({
        taxpayerId,
        accountNumber: '2050050',
        taxTypeCode: code,
        periodEnd: '2026-06-30',
        amounts,
      });
      if (addenda === null) return;
      built += 1;
      const tried = txp.tryAddenda(addenda, { amount: entryAmount, today });
      expect(tried).toMatchObject({ findings: [], taxpayerId });
      for (const { key, amount } of tried.amounts) expect(amount).toBe(amounts[key]);
    };
    fc.assert(fc.property(fc.constantFrom(...txp.form().codes), cents, property), { seed: 1 });
    expect(built).toBeGreaterThan(20);
  },
);

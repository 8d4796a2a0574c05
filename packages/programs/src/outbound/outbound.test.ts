import { bytesSource } from '@fisc/formats';
import fc from 'fast-check';
import { achFile } from '../fixtures/ach.js';
import { readAll } from '../fixtures/read.js';
import { nacha } from '../nacha/program.js';
import { writeDebitFile } from './debit-file.js';
import { readOriginalEntries } from './original-entries.js';
import { writeReturnFile } from './return-file.js';

const originator = {
  bankRoutingNumber: '990000013',
  bankName: 'Sample Bank',
  companyName: 'Revenue',
  companyId: '1079000002',
};
const file = {
  createdOn: '2026-03-20',
  createdAt: '1800',
  modifier: 'B',
  effectiveDate: '2026-03-23',
  originator,
};
const debit = {
  ...{
    traceNumber: '990000010000007',
    amount: 1250n,
    routingNumber: '999999992',
    accountNumber: '4455',
  },
  ...{ accountType: 'checking', holderType: 'business', name: 'Peña & Søn\n', reference: 'C17' },
};
const debitFile = (entries, offsetAccountNumber) =>
  [
    ...writeDebitFile({ ...file, originator: { ...originator, offsetAccountNumber }, entries }),
  ].join('');
const linesOf = (text) =>
  text
    .split('\n')
    .map((line) => line.trimEnd())
    .filter((line) => !/^9*$/.test(line));

test('a file of debits has the columns of the standard', () => {
  const prenote = {
    ...debit,
    traceNumber: '990000010000008',
    amount: 0n,
    prenote: true,
    accountType: 'savings',
    holderType: 'individual',
  };
  expect(linesOf(debitFile([prenote, { ...debit, addenda: 'TXP*1\\' }], '42'))).toEqual([
    '101 99000001310790000022603201800B094101SAMPLE BANK            REVENUE',
    '5200REVENUE                             1079000002CCDTAX PAYMNT      260323   1990000010000001',
    '6279999999924455             0000001250C17            PENA & S N              1990000010000007',
    '705TXP*1\\                                                                          00010000007',
    '62299000001342               0000001250OFFSET         REVENUE                 0990000019999999',
    '820000000301990000000000000012500000000012501079000002                         990000010000001',
    '5225REVENUE                             1079000002PPDTAX PAYMNT      260323   1990000010000002',
    '6389999999924455             0000000000C17            PENA & S N              0990000010000008',
    '822500000100999999990000000000000000000000001079000002                         990000010000002',
    '9000002000001000000040298999999000000001250000000001250',
  ]);
});

test('any debits make a sound file, balanced if it has an offset', async () => {
  const entry = fc.record({
    amount: fc.bigInt(1n, 9_999_999_999n),
    name: fc.string({ unit: 'binary' }),
    holderType: fc.constantFrom('business', 'individual'),
  });
  const property = async (entries, isOffset) => {
    const debits = entries.map((each, index) => ({
      ...debit,
      ...each,
      traceNumber: `99000001${9_999_999 - index * 2}`,
    }));
    const text = debitFile(debits, isOffset ? '42' : null);
    const { findings, totals } = await readAll(nacha, text);
    const sum = entries.reduce((total, { amount }) => total + amount, 0n);
    const cents = (name) => BigInt(totals[name].replace('.', ''));
    expect([findings, cents('debit'), cents('credit')]).toEqual([[], sum, isOffset ? sum : 0n]);
    expect(text).toMatch(/^(([ -~]{94}\n){10})+$/);
    expect(new Set(text.match(/(?<=^6.{78}).*/gm)).size).toBe(totals.entries);
  };
  await fc.assert(fc.asyncProperty(fc.array(entry), fc.boolean(), property), {
    seed: 1,
    examples: [[[], true]],
  });
});

test.each([
  [[{ routingNumber: '999999991' }], 'routing number of entry 990000010000007'],
  [[{ amount: 10_000_000_000n }], 'from 0.01'],
  [[{ amount: 0n }], 'from 0.01'],
  [[{ prenote: true }], 'zero'],
  [[{ accountNumber: '' }], 'account number'],
  [[{ traceNumber: '7' }], '15 digits'],
  [[{}, {}], 'one trace number'],
])('debit %# is refused', (changes, message) => {
  expect(() => debitFile(changes.map((change) => ({ ...debit, ...change })))).toThrow(message);
});

async function returned(entry, batch) {
  const originals = await readOriginalEntries(bytesSource(achFile(entry, batch)), [2, 3, 4, 99]);
  const returns = [...originals.values()].map((original) => ({
    original,
    code: 'R23',
    traceNumber: '990000010000050',
  }));
  return [...writeReturnFile({ ...file, returns })].join('');
}

test("a return repeats its original, and goes to the sender's bank", async () => {
  const text = await returned({ individualId: 'id 9', addenda: 'TXP*1\\' });
  expect(linesOf(text).slice(1, 4)).toEqual([
    '5220BUREAU                              1079000001CCDTAX             260213   1990000010000001',
    '62199999999242               0000000500id 9           ELM BAKERY              1990000010000050',
    '799R23999999990000001      99000001                                            990000010000050',
  ]);
  expect(await readAll(nacha, text)).toMatchObject({ rejected: false, totals: { credit: '5.00' } });
});

test('a returned CTX credit keeps its class, and counts its one addenda', async () => {
  const [, batch, entry] = linesOf(
    await returned({ transactionCode: 32, name: '0000ELM BAKERY' }, { entryClass: 'CTX' }),
  );
  expect([batch.slice(50, 53), entry.slice(0, 3), entry.slice(54, 68)]).toEqual([
    'CTX',
    '631',
    '0001ELM BAKERY',
  ]);
});

test('an international entry is left out, and a debit is refused', async () => {
  expect(linesOf(await returned({}, { entryClass: 'IAT' }))).toHaveLength(2);
  await expect(returned({ transactionCode: 27 })).rejects.toThrow('Only credits');
});

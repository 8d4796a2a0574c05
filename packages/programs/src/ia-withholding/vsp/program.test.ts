import { bytesSource } from '@fisc/formats';
import { readAll } from '../../fixtures/read.js';
import { iaDeposit } from '../deposit/program.js';
import { changed, expectOnly, registerWith, rows } from '../fixtures/rows.js';
import { iaReturn } from '../return/program.js';
import { iaVsp } from './program.js';

const row = (changes) => changed(rows.summary, changes);
const agreeing = { taxFiled: 1_750_000n, paid: 1_750_099n };

test("a summary is set against the year's ledger, to the dollar", async () => {
  const register = registerWith(agreeing);
  const { items, findings } = await readAll(iaVsp, row(), { register });
  expect(findings).toEqual([]);
  expect(register.enquiries).toMatchObject([{ since: '2025-01-01', periodEnd: '2025-12-31' }]);
  expect(items[0].information).toEqual({
    amount: 1_800_000n,
    comparisons: [
      {
        label: 'Withholding less credits',
        declared: 1_750_000n,
        recorded: 1_750_000n,
        agrees: true,
      },
      { label: 'Payments', declared: 1_750_000n, recorded: 1_750_099n, agrees: true },
    ],
  });
});

test('at a fixed width it has 67 characters, and reads alike', async () => {
  const fixed = '6123456742123456700112/31/2025000018000000000500000017500000018000O';
  expect(fixed).toHaveLength(67);
  expect(await readAll(iaVsp, fixed)).toEqual(await readAll(iaVsp, row()));
});

// prettier-ignore
test.each([
  ['ia.period-end',         'Period End',                { 3: '09/30/2025' }],
  ['ia.summary-total',      'Total Credits/Payments',    { 5: '501' }],
  ['ia.summary-unbalanced', 'Total Credits/Payments',    { 4: '18001' }],
  ['ia.summary-tax',        'IA Withholding on W2/1099', {}, { ...agreeing, taxFiled: 1_749_900n }],
  ['ia.summary-payments',   'Withholding Payments',      {}, { ...agreeing, paid: 1_750_100n }],
])('%s in %s: %j', (code, field, changes, standing = undefined) =>
  expectOnly(iaVsp, row(changes), standing, code, field));

test.each([
  ['deposit', 'ia-deposit'],
  ['return', 'ia-return'],
  ['summary', 'ia-vsp'],
])('of the three programs, a %s is claimed by %s alone', async (kind, id) => {
  const source = bytesSource(changed(rows[kind]));
  const claimants = [];
  for (const program of [iaDeposit, iaReturn, iaVsp])
    if (await program.recognises(source)) claimants.push(program.id);
  expect(claimants).toEqual([id]);
});

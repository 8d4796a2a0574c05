// Checks the Texas case against the result that is stated beside it.
// Usage: node test/corpus/texas.js PATH/tx-ifta.edi
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { acknowledgeFile, bytesSource, recognise } from '@fisc/programs';

const source = bytesSource(readFileSync(process.argv[2]));
const context = { today: '2026-12-18' };
const program = await recognise(source);
assert.equal(program?.id, 'tx-ifta-813');

const items = [];
for await (const batch of program.read(source, context)) items.push(...batch.items);
const [filed, debit, ...others] = items;
assert.deepEqual(
  [filed.kind, filed.outcome, filed.periodEnd, filed.return.taxDue],
  ['return', 'accepted', '2026-09-30', 0n],
);
assert.deepEqual(
  [debit.kind, debit.outcome, debit.amount, debit.settlementDate, others],
  ['debit_request', 'accepted', 5000n, '2026-10-30', []],
);

const { report, acknowledgments } = await acknowledgeFile(source, program, context);
assert.equal(report.verdict, 'accepted');
assert.match([...acknowledgments[0].text].join(''), /\nAK5~A\nAK9~A~1~1~1\n/);
console.log('It gives its stated result.');

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bytesSource, checkFile } from '@fisc/programs';
import { permitFees } from '../../examples/permit-fees/program.js';

const check = (text) => checkFile(bytesSource(text), permitFees, { today: '2026-12-18' });

test('the example program reads its file as the manual says', async () => {
  const file = readFileSync(new URL('../../examples/permit-fees/fees.csv', import.meta.url));
  expect(await permitFees.recognises(bytesSource(file))).toBe(true);
  expect(await check(file)).toMatchObject({
    verdict: 'accepted_with_errors',
    totals: { rows: 3, amount: '1290.50' },
    items: [
      { line: 2, outcome: 'accepted', taxpayerId: 'P-1001', amount: '1250.50' },
      { line: 3, outcome: 'suspense', amount: '40.00' },
      { line: 4, outcome: 'rejected' },
    ],
    findings: [
      { line: 3, column: 1, code: 'csv.blank' },
      { line: 4, column: 8, code: 'fees.amount' },
    ],
  });
});

test("the example's sample is valid", async () => {
  const report = await check([...permitFees.sample({ count: 50, seed: 1 })].join(''));
  expect(report).toMatchObject({ verdict: 'accepted', totals: { rows: 50 }, findings: [] });
});

test('the libraries load no database and no server', () => {
  const hooks = `export function resolve(name, context, next) {
    if (/^(pg|@prisma|express|@fisc.(db|ledger|exchange|api))/.test(name)) throw new Error('Loads ' + name);
    return next(name, context);
  }`;
  const script = `
    import { register } from 'node:module';
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hooks)}`)});
    const [{ isRoutingNumber }, { findProgram }] = [await import('fisc/formats'), await import('fisc/programs')];
    const guard = await import('@fisc/db').catch(({ message }) => message);
    console.log(isRoutingNumber('123456780'), findProgram('mo-txp').id, guard);`;
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: fileURLToPath(new URL('../..', import.meta.url)),
    encoding: 'utf8',
  });
  expect(stdout + stderr).toBe('true mo-txp Loads @fisc/db\n');
});

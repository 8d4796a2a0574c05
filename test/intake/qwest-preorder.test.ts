import { findProgram } from '@fisc/programs';
import { ledgerFaults, useOffices } from '../support/ledger.js';

const openOffice = useOffices();

test('pre-order forms are taken in once and answered, and nothing posts', async () => {
  const office = await openOffice(['qwest-preorder']);
  const forms = [...findProgram('qwest-preorder').sample({ count: 30, seed: 1 })];

  const report = await office.send(forms.with(0, forms[0].replace('"CO"', '""')));
  expect(report).toMatchObject({
    program: 'qwest-preorder',
    verdict: 'accepted_with_errors',
    findings: [{ code: 'preorder.conditional', line: 1, field: 'STATE (AVQ32)' }],
  });
  expect(report.items.map(({ outcome }) => outcome)).toEqual([
    'rejected',
    ...Array(29).fill('accepted'),
  ]);
  expect((await office.acknowledgments())[0]).toContain('STATE (AVQ32) is required');

  expect((await office.send(forms)).verdict).toBe('accepted');
  expect((await office.send(forms)).findings).toMatchObject([{ code: 'intake.repeat' }]);
  expect([await office.db.entry.count(), await office.db.suspenseItem.count()]).toEqual([0, 0]);
  expect(await ledgerFaults(office.database)).toEqual([]);
});

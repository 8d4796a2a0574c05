import * as typed from '../../packages/programs/src/qwest/fixtures/files.js';
import { useOffice } from './support/office.js';

const office = useOffice({ Rex: 'revenue' }, { programs: 'qwest-860,qwest-855' });

test('a clerk answers a cancellation in part, and reads an 855 by listing', async () => {
  await office.import(typed.fileOf(typed.numbersQuery));
  await office.import(typed.fileOf(typed.appointmentQuery.replace('IR|K', 'IR|A'), 2));
  const rex = await office.signIn('Rex');
  await rex.click('By Program');
  await rex.follow('Cancellations', rex.page);
  await rex.seesRows([
    { Status: 'Failed Edits', Answer: 'TXACT is not a valid code. Use K.' },
    { Transaction: 'TX1001', Cancels: '3 numbers', Status: 'Waiting' },
  ]);
  await rex.picture('cancellations');

  await rex.follow('TX1001');
  await rex.sees('Answer (865)');
  const preview = await rex.act('Answer', {
    Answer: 'Mixed: some numbers were canceled',
    '303-555-0102': true,
    'Error 1': { Code: '101', Message: 'An order has been issued.' },
  });
  expect(preview).toContain('Canceled: 303-555-0101, 303-555-0103. Not canceled: 303-555-0102.');
  await rex.seesFields({ Response: 'Mixed', 'Given By': 'Rex', Acknowledgment: 'Awaiting 997' });
  await rex.seesRows([
    { Outcome: 'Canceled' },
    { 'Telephone Number': '303-555-0102', Outcome: 'Not Canceled' },
    { Outcome: 'Canceled' },
    { Field: 'TNRES', Code: '101', Error: 'An order has been issued.' },
  ]);
  await rex.picture('cancellation');

  await rex.upload('listings.edi', typed.fileOf(typed.rejectedListings));
  const detail = rex.page.getByRole('region', { name: 'Errors by Listing' });
  await rex.sees('H001 The due date has passed.', detail);
  await rex.seesRows(
    [
      { Listing: 'A', Errors: expect.stringContaining('L202 The name is blank.') },
      { 'Non-Standard Number': '555-TAXI', Errors: 'L310 A listed number is needed.', Line: '20' },
    ],
    detail,
  );
  await rex.picture('errors by listing');
  await rex.follow('Listing Reports', rex.page);
  await rex.seesRows([{ Outcome: 'Rejected', 'Errors or Changes': '5' }]);
  await rex.follow('DL502');
  await rex.sees('L310', detail);
});

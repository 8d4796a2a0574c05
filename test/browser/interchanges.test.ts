import { fuelReturn } from '../x12/files.js';
import { useOffice } from './support/office.js';

const office = useOffice({ Rex: 'revenue' }, { programs: 'x12' });

test('a clerk follows a rejected return to its fault, with the 997 beside it', async () => {
  await office.import(fuelReturn(300));
  const rex = await office.signIn('Rex');
  await rex.page.goto('/interchanges');
  await rex.seesRows([
    { Direction: 'Sent', Acknowledgment: 'None Needed' },
    { Direction: 'Received', Partner: '*****0001', Acknowledgment: 'Rejected' },
  ]);
  await rex.picture('interchanges');
  await rex.follow(/813 Tax return/);

  const [tree, answer] = ['Loops and Segments', 'Acknowledgment (997)'].map((name) =>
    rex.page.getByRole('region', { name }),
  );
  await rex.sees('Segment error 1 The segment ID is not recognized', answer);
  await rex.sees('902 more segments', tree);
  await rex.click('Reveal numbers');
  await rex.sees('070000001', tree);
  expect(await rex.page.content()).not.toMatch(/SESAME|AUTHORIZED/);
  await rex.picture('interchange outline');

  await rex.click('1 finding inside');
  await rex.sees('an id is two or three capitals and digits', tree);
  await rex.picture('interchange finding');
  await rex.click('Next segments', tree);
  await rex.sees('Reference 1101', tree);
  await rex.click('Tax form, segment 7');
  await rex.sees('902 more segments', tree);
});

import { startReceiver } from '../events/receiver.js';
import { useOffice } from './support/office.js';

const office = useOffice({ Ada: 'admin' });
let receiver;

beforeAll(async () => void (receiver = await startReceiver()));
afterAll(() => receiver.stop());

test('an admin adds a webhook, tests it, pauses it and sees it catch up', async () => {
  const ada = await office.signIn('Ada');
  const { page } = ada;
  await page.goto('/webhooks');
  await ada.sees('No host is allowed');
  await ada.act('Allow host', { Host: receiver.origin, 'It is on the agency’s own network': true });
  await ada.act('Add webhook', {
    Name: 'General ledger',
    Address: `${receiver.origin}/fisc`,
    'File received': false,
  });
  await ada.sees('whsec_');
  await ada.click('Hide the secret');

  await ada.sees('Nothing has been sent yet');
  receiver.answer = (reply) => reply.writeHead(receiver.got.length === 1 ? 503 : 200).end();
  await ada.act('Send test');
  const failed = { Event: 'Test', Result: 'Failed', Answer: 'It answered with status 503.' };
  await ada.seesRows([failed]);

  await ada.act('Pause');
  await office.import(
    'account_number,name,tin,tax_type,filing_frequency\n1,Shop,431234567,sales,monthly',
  );
  await page.reload();
  await ada.seesFields({ Waiting: '2 events' });
  await ada.act('Resume');
  await ada.seesRows([
    { Event: 'File processed', Result: 'Delivered' },
    { Event: 'Ledger changed', Result: 'Delivered' },
    failed,
  ]);
  await ada.picture('webhook');
  await ada.follow('Webhooks');
  await ada.sees('Active');
});

test('the explorer loads only on its own page, from Fisc alone, and runs as the user', async () => {
  const ada = await office.signIn('Ada');
  const { page } = ada;
  const hosts = new Set();
  const texts = [];
  page.on('request', (request) => hosts.add(new URL(request.url()).host));
  page.on('response', (response) => texts.push(response.text().catch(() => '')));
  const isLoaded = async () =>
    (await Promise.all(texts)).some((text) => text.includes('graphiql-container'));
  await page.goto('/webhooks', { waitUntil: 'networkidle' });
  expect(await isLoaded()).toBe(false);

  await ada.click('Tools');
  await page.getByRole('link', { name: 'API Explorer' }).click();
  await page.locator('.CodeMirror-line').getByText('totalCount').waitFor();
  await page.getByRole('button', { name: /^Execute query/ }).click();
  await ada.sees('"totalCount"');
  await ada.click('Show Documentation Explorer');
  await ada.sees('Root Types');
  expect(await isLoaded()).toBe(true);
  expect([...hosts].filter(Boolean)).toEqual([new URL(page.url()).host]);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('transmissions');
});

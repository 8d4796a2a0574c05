import { readFile } from 'node:fs/promises';
import { achFile, bluffCity } from './support/files.js';
import { useOffice } from './support/office.js';

const office = useOffice({ Vic: 'viewer' }, { accounts: bluffCity });

test('a bad file is dropped, mended by keyboard, checked again and saved', async () => {
  const addenda = (period) => `TXP*24681357*0115P*${period}*T*200*T\\`;
  const sent = achFile([
    { amount: 100n, taxpayerId: '24689999' },
    { amount: 200n, addenda: addenda('131331') },
  ]).replaceAll('\n', '\r\n');
  const vic = await office.signIn('Vic');
  const { page } = vic;
  await vic.follow('Inspector', page);
  const dataTransfer = await page.evaluateHandle((text) => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([text], 'payments.ach'));
    return dragged;
  }, sent);
  await page.getByText('Drop a file here').dispatchEvent('drop', { dataTransfer });
  await vic.sees('Accepted with Errors');
  await vic.sees('payments.ach · Missouri ACH credit');
  await vic.sees('Finding 1 of 2');
  await vic.sees('Line 4: ');

  await page.keyboard.press('n');
  await vic.sees('131331', page.locator('[data-line="6"] mark[data-current]'));
  await vic.sees('Tax period end 23–28 131331', page.getByRole('region', { name: /^Line 6/ }));
  await vic.picture('inspector');
  await page.keyboard.press('e');
  await page.keyboard.type('130131');
  await vic.sees('Edited Since Its Check');
  await page.keyboard.press('Control+Enter');
  await vic.sees('Finding 1 of 1');

  await vic.seesRows(
    [
      { Outcome: 'To Suspense', Amount: '$1.00', Why: expect.stringContaining('24689999') },
      { Outcome: 'Would Post', Account: expect.stringContaining('Bluff City'), Period: 'Jan 2013' },
    ],
    page.getByRole('region', { name: 'Dry Run' }),
  );
  const acknowledgment = page.getByRole('region', { name: 'Acknowledgment' });
  await acknowledgment.scrollIntoViewIfNeeded();
  await vic.sees('24689999', acknowledgment);
  await vic.picture('inspector outcome');

  const saving = page.waitForEvent('download');
  await page.keyboard.press('Control+s');
  const saved = await readFile(await (await saving).path(), 'latin1');
  expect(saved).toBe(sent.replace(addenda('131331'), addenda('130131')));

  await vic.follow('Transmissions', page);
  await vic.seesRows([{}]);
});

test('a bad sample of a program that is off opens in the inspector', async () => {
  const vic = await office.signIn('Vic');
  await vic.page.goto('/samples');
  await vic.sees('Not Turned On');
  await vic.picture('samples');
  await vic.follow('Inspect the bad file: Indiana motor fuel returns');
  await vic.sees('in-fuel-813-bad.edi · Indiana motor fuel returns');
  await vic.sees('The agency does not take this program');
  await vic.page.getByRole('note').first().waitFor();
  await vic.page.setViewportSize({ width: 1024, height: 900 });
});

test('pasted text is inspected at once', async () => {
  const vic = await office.signIn('Vic');
  await vic.page.goto('/inspector');
  await vic.page.getByLabel('Or paste its text').evaluate(
    (box, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    },
    achFile([{ amount: 300n }]),
  );
  await vic.sees('pasted.txt · Missouri ACH credit');
  await vic.sees('Would Post');
});

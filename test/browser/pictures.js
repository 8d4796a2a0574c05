// Retakes the pictures in docs/images from a new demo. After `npm run build`:
//   node test/browser/pictures.js
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchChromium } from './support/chromium.js';
import { serve } from './support/server.js';

async function takePictures(page) {
  const press = (name) => page.getByRole('button', { name }).first().click();
  const openFirstRow = () => page.locator('tbody a').first().click();
  async function take(name, shows) {
    await shows.first().waitFor();
    await page.mouse.move(0, 0);
    const path = fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url));
    await page.screenshot({ path, animations: 'disabled' });
  }

  await page.goto('/login');
  await press(/^Revenue/);
  await page.getByText('Sign out').waitFor();

  await page.goto('/accounts?search=Rivera+Dana');
  await openFirstRow();
  await page.getByRole('link', { name: /^Jan \d+/ }).click();
  await take('tap', page.getByText('5 entries'));

  await page.goto('/suspense?reasonCode=unreadable-period');
  await page.getByRole('link', { name: /^Line/ }).last().click();
  await page.locator('[data-chosen]').first().waitFor();
  await press('Next finding');
  await take('error-details', page.locator('mark[data-current]'));

  await page.goto('/suspense?reasonCode=unknown-account');
  await openFirstRow();
  await press('Post here');
  await page
    .getByRole('textbox', { name: 'Reason' })
    .fill('The payer confirmed the number by phone');
  await take('preview', page.getByText('New Entry'));
}

const folder = mkdtempSync(join(tmpdir(), 'fisc-pictures-'));
const server = await serve(['--demo'], { FISC_DATA: folder, DATABASE_URL: undefined });
try {
  const browser = await launchChromium();
  const options = {
    baseURL: server.url,
    viewport: { width: 1440, height: 820 },
    deviceScaleFactor: 1.5,
  };
  await takePictures(await browser.newPage(options)).finally(() => browser.close());
} finally {
  await server.stop();
  rmSync(folder, { recursive: true });
}

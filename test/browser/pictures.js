// Retakes the pictures in docs/images from a new demo: npm run pictures
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchChromium } from './support/chromium.js';
import { serve } from './support/server.js';

function handsOn(page) {
  return {
    page,
    press: (name) => page.getByRole('button', { name }).first().click(),
    openFirstRow: () => page.locator('tbody a').first().click(),
    async take(name, shows) {
      await shows.first().waitFor();
      await page.waitForLoadState('networkidle');
      await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
      await page.mouse.move(0, 0);
      const path = fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url));
      await page.screenshot({ path, animations: 'disabled' });
    },
  };
}

async function asRevenue({ page, press, openFirstRow, take }) {
  await take('home', page.locator('.recharts-bar-rectangle path'));

  await page.goto('/suspense?reasonCode=unknown-account');
  const amount = await page.locator('tbody').getByText(/^\$/).first().innerText();
  await press(/^Search/);
  await page
    .getByRole('combobox', { name: 'What to find' })
    .fill(`We paid ${amount}, where is it?`);
  await take('search', page.getByRole('dialog').getByRole('option'));
  await page.keyboard.press('Escape');

  await openFirstRow();
  await press('Post here');
  await page
    .getByRole('textbox', { name: 'Reason' })
    .fill('The payer confirmed the number by phone');
  await take('preview', page.getByText('New Entry'));

  await page.goto('/accounts?search=Rivera+Dana');
  await openFirstRow();
  await page
    .getByRole('link', { name: /^Jan \d+/ })
    .first()
    .click();
  await take('tap', page.getByText('5 entries'));

  await page.goto('/suspense?reasonCode=unreadable-period');
  await page.getByRole('link', { name: /^Line/ }).last().click();
  await page.locator('.cm-line').first().waitFor();
  await press('Next finding');
  await take('error-details', page.getByRole('note'));

  await page.goto('/explorer');
  await page.locator('.CodeMirror-line').getByText('totalCount').waitFor();
  await press(/^Execute query/);
  await take('explorer', page.getByText('"totalCount"'));
}

async function asPartnerManager({ page, press, take }) {
  await take('partner-home', page.getByText('Most Common Errors'));
  await page.goto('/partners');
  await take('partners', page.getByRole('region', { name: 'Testing' }));
  await page.goto('/inspector?sample=mo-txp&kind=bad');
  await press('Next finding');
  await take('inspector', page.getByRole('note'));
}

function asPartner({ page, take }) {
  return take('portal', page.getByText('Your login for the gateway'));
}

const visits = [
  [/revenue@/, asRevenue],
  [/partner-manager@/, asPartnerManager],
  [/partner@/, asPartner],
];

const folder = mkdtempSync(join(tmpdir(), 'fisc-pictures-'));
const server = await serve(['--demo'], { FISC_DATA: folder, DATABASE_URL: undefined });
const browser = await launchChromium();
try {
  for (const [role, visit] of visits) {
    const hands = handsOn(
      await browser.newPage({ baseURL: server.url, viewport: { width: 1440, height: 900 } }),
    );
    await hands.page.goto('/login');
    await hands.press(role);
    await hands.page.getByRole('button', { name: 'Sign out' }).waitFor();
    await visit(hands);
  }
} finally {
  await browser.close();
  await server.stop();
  rmSync(folder, { recursive: true });
}

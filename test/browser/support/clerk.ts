import { setTimeout as pause } from 'node:timers/promises';
import type { Locator, Page } from 'playwright-core';

export const password = 'a long made-up password';

const patienceMs = 40_000;

/** Tries an assertion until the page has caught up with it. */
export async function eventually(assertion: () => Promise<void>) {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(100);
    }
  }
}

/** By label. An object fills the group of that name, and "Add …" adds it first if need be. */
export type Answers = { [label: string]: string | boolean | Answers };

/** A member of staff at the console, who finds things by their words alone. */
export class Clerk {
  readonly errors: string[] = [];
  readonly dialog: Locator;

  constructor(readonly page: Page) {
    page.setDefaultTimeout(patienceMs);
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    page.on('pageerror', (error) => this.errors.push(error.message));
    this.dialog = page.locator('[aria-modal]');
  }

  async leave() {
    await this.picture('end');
    await this.page.context().close();
  }

  /** With FISC_PICTURES naming a folder, a run leaves a picture of every dialog there. */
  async picture(name: string) {
    const folder = process.env.FISC_PICTURES;
    const file = (name === 'end' ? `end ${expect.getState().currentTestName}` : name).replace(
      /\W+/g,
      '-',
    );
    if (folder) await this.page.screenshot({ path: `${folder}/${file}.png` });
  }

  async signIn(name: string, typed = password) {
    await this.page.getByLabel('Email').fill(`${name}@example.gov`);
    await this.page.getByLabel('Password').fill(typed);
    await this.click('Sign in');
    if (typed === password) await this.page.getByRole('button', { name: 'Sign out' }).waitFor();
  }

  async choosePassword(current: string, chosen: string) {
    const answers = { 'New password': chosen, 'New password, again': chosen };
    await this.fill({ 'Current password': current, ...answers }, this.page.locator('body'));
    await this.click('Change password');
  }

  click(name: string, within: Page | Locator = this.page) {
    return within.getByRole('button', { name, exact: true }).first().click();
  }

  async follow(name: string | RegExp, within: Page | Locator = this.page.getByRole('main')) {
    const link = within.getByRole('link', { name, exact: true }).first();
    const href = await link.getAttribute('href');
    await link.click();
    await this.page.waitForURL(({ pathname, search }) => pathname + search === href);
  }

  /** The address opens a tab, so for a moment after the click the last one's buttons are there. */
  async tab(name: string) {
    await this.page.getByRole('tab', { name, exact: true }).click();
    await this.page.getByRole('tab', { name, exact: true, selected: true }).waitFor();
  }

  row(text: string) {
    return this.page.getByRole('row').filter({ hasText: text });
  }

  async openAccount(search: string, period?: string) {
    await this.page.goto(`/accounts?search=${encodeURIComponent(search)}`);
    await this.page.locator('tbody').getByRole('link').first().click();
    await this.page.getByRole('tab', { name: 'Periods' }).waitFor();
    if (period) await this.follow(period);
  }

  async upload(name: string, content: string) {
    await this.page.goto('/upload');
    await this.page
      .getByLabel('File', { exact: true })
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
    await this.page.getByText('Warnings', { exact: true }).first().waitFor();
  }

  sees(text: string, within: Locator = this.page.locator('body')) {
    return eventually(async () =>
      expect((await within.innerText()).replace(/\s+/g, ' ')).toContain(text),
    );
  }

  seesFields(fields: Record<string, unknown>) {
    return eventually(async () => {
      const shown = await this.page.$$eval('dt', (terms) =>
        terms.map((term) => [term.textContent, term.nextElementSibling.textContent]),
      );
      expect(Object.fromEntries(shown)).toMatchObject(fields);
    });
  }

  /** The page's rows are these and no more, in the columns given. */
  seesRows(rows: Record<string, unknown>[], within: Locator = this.page.getByRole('main')) {
    return eventually(async () => {
      const shown = await within.locator('tbody tr').evaluateAll((all) =>
        all.map((row: HTMLTableRowElement) => {
          const headers = row.closest('table').tHead.rows[0].cells;
          return [...row.cells].map((cell, index) => [
            headers[index].textContent,
            cell.textContent,
          ]);
        }),
      );
      expect(shown.map((cells) => Object.fromEntries(cells))).toMatchObject(rows);
    });
  }

  /** Opens an action's dialog, from its button or from the Actions menu. */
  async open(action: string, within: Page | Locator = this.page) {
    const button = within.getByRole('button', { name: action, exact: true });
    const menu = within.getByRole('button', { name: 'Actions' });
    const item = this.page.getByRole('menuitem', { name: action, exact: true });
    // The page's menu may be there before the tab that has the button.
    await eventually(async () => {
      if ((await button.count()) > 0) return button.first().click();
      if ((await menu.count()) > 0) {
        await menu.click({ timeout: 5_000 });
        await this.page.getByRole('menu').waitFor({ timeout: 5_000 });
        if ((await item.count()) > 0) return item.click();
        await this.page.keyboard.press('Escape');
      }
      throw new Error(`There is no "${action}".`);
    });
    await this.dialog.waitFor();
  }

  async fill(answers: Answers, within: Locator = this.dialog) {
    for (const [label, answer] of Object.entries(answers)) {
      if (typeof answer === 'object') {
        const group = within.getByRole('group', { name: label });
        if ((await group.count()) === 0)
          await this.click(`Add ${label.toLowerCase().replace(/ \d+$/, '')}`, within);
        await this.fill(answer, group);
      } else
        await this.answer(
          within
            .getByLabel(label, { exact: true })
            .or(within.getByLabel(`${label} (optional)`, { exact: true }))
            .and(within.locator('input, select')),
          answer,
        );
    }
  }

  private async answer(field: Locator, answer: string | boolean) {
    if (typeof answer === 'boolean') return field.setChecked(answer);
    const [tag, popup] = await field.evaluate((element) => [element.tagName, element.ariaHasPopup]);
    if (tag === 'SELECT') return void (await field.selectOption({ label: answer }));
    await field.click();
    await field.fill(answer);
    if (popup === 'listbox') await this.page.getByRole('option', { name: answer }).first().click();
    else await field.blur();
  }

  async confirm(reason = 'As the taxpayer asked') {
    await this.dialog.getByLabel('Reason').fill(reason);
    await this.picture(`${await this.dialog.getByRole('heading').innerText()} preview`);
    await this.dialog.getByLabel('Reason').press('Enter');
    await this.dialog.waitFor({ state: 'detached' });
    await this.click('Dismiss');
  }

  /** Drives one dialog through, and gives the words of its preview. */
  async act(action: string, answers?: Answers, within?: Locator) {
    await this.open(action, within);
    if (answers) {
      await this.fill(answers);
      await this.picture(`${await this.dialog.getByRole('heading').innerText()} form`);
      await this.click('Preview', this.dialog);
    }
    await this.sees('Nothing has changed yet', this.dialog);
    const preview = (await this.dialog.innerText()).replace(/\s+/g, ' ');
    await this.confirm();
    return preview;
  }
}

import axe from 'axe-core';
import type { Page } from 'playwright-core';

const wcag22AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** What axe finds of serious or critical impact, by tags or by rules. */
async function violations(page: Page, runOnly: string[]) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(async (runOnly) => {
    // A color is judged where its transition ends.
    for (const each of document.getAnimations()) if (each instanceof CSSTransition) each.finish();
    const found = await window.axe.run({ runOnly, resultTypes: ['violations'], preload: false });
    return found.violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes: [{ html, failureSummary }] }) => `${id}: ${failureSummary} ${html}`);
  }, runOnly);
}

/** What staff must never be shown: a constant, a stray value, or text that was taken for markup. */
function strayText(page: Page) {
  return page.evaluate(() => {
    const shown = document.querySelector('main').cloneNode(true) as HTMLElement;
    // Files, queries and the guides' own names are shown as they are.
    shown
      .querySelectorAll('code, pre, style, .cm-editor, .graphiql-container')
      .forEach((each) => each.remove());
    const walker = document.createTreeWalker(shown, NodeFilter.SHOW_TEXT);
    const found = [...shown.querySelectorAll('b')]
      .filter(({ textContent }) => textContent === 'A')
      .map(({ outerHTML }) => outerHTML);
    while (walker.nextNode()) {
      const text = walker.currentNode.textContent;
      if (
        /^[A-Z]+(_[A-Z]+)+$|^[a-z]+_\d+$|\bundefined\b|\bNaN\b|\[object |&(lt|amp);|\uFFFD/.test(
          text,
        )
      )
        found.push(text);
    }
    return found;
  });
}

async function useScheme(page: Page, colorScheme: 'light' | 'dark') {
  await page.emulateMedia({ colorScheme });
  await page
    .locator(`html[data-mantine-color-scheme=${colorScheme}]`)
    .waitFor({ state: 'attached' });
}

/** The faults of what is on screen: in light colors at 1440 pixels, and in dark ones at 1024. */
export async function review(page: Page, picture: (look: string) => Promise<void>) {
  const faults = [...(await violations(page, wcag22AA)), ...(await strayText(page))];
  await picture('light');
  await page.setViewportSize({ width: 1024, height: 768 });
  await useScheme(page, 'dark');
  faults.push(...(await violations(page, ['color-contrast', 'scrollable-region-focusable'])));
  if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
    faults.push('The page scrolls sideways at 1024 pixels.');
  await picture('dark');
  await page.setViewportSize({ width: 1440, height: 900 });
  await useScheme(page, 'light');
  return faults;
}

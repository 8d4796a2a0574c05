import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { openDatabase } from '@fisc/db';
import { launchChromium } from '../browser/support/chromium.js';
import { fisc, serve } from '../browser/support/server.js';
import { agencyCode } from './large-ledger.js';
import { median, report } from './measure.js';

const exported = fileURLToPath(new URL('../../web/out', import.meta.url));
const [email, password] = ['bench@example.gov', 'a long made-up password'];
const visits = 9;

/** The scripts that a route's page names, as the server compresses them. */
function reportScripts() {
  const sizes = new Map();
  const sizeOf = (path) =>
    sizes.get(path) ?? sizes.set(path, gzipSync(readFileSync(exported + path)).length).get(path);
  const kilobytes = (paths) =>
    `${(paths.reduce((total, path) => total + sizeOf(path), 0) / 1000).toFixed(0)} kB`;
  const routes = readdirSync(exported, { recursive: true })
    .filter((name) => name.endsWith('.html'))
    .sort()
    .map((name) => {
      const tags = readFileSync(`${exported}/${name}`, 'utf8').match(/<script [^>]*>/g);
      const loaded = tags.filter((tag) => !/nomodule/i.test(tag));
      const scripts = loaded.flatMap((tag) => /src="([^"]+)"/.exec(tag)?.[1] ?? []);
      return { route: `/${name.replace(/(^index)?\.html$/, '')}`, scripts };
    });
  const isShared = (path) => routes.every(({ scripts }) => scripts.includes(path));
  report(
    'First-load JavaScript, gzipped',
    `${kilobytes(routes[0].scripts.filter(isShared))} shared`,
  );
  for (const { route, scripts } of routes) report(`  ${route}`, kilobytes(scripts));
}

/** Runs in the page. It is usable once its totals, entries and buttons have been painted. */
function noteWhenUsable() {
  const { document, MutationObserver, performance, requestAnimationFrame } = globalThis;
  const parts = ['dd', 'tbody tr a', 'header a[href^="/statements/"]'];
  globalThis.usable = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!parts.every((part) => document.querySelector(`main ${part}`))) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() / 1000)));
    });
    observer.observe(document, { childList: true, subtree: true });
  });
}

async function timeVisits(browser, url, periodCount) {
  const options = { baseURL: url, viewport: { width: 1440, height: 900 } };
  const context = await browser.newContext(options);
  await context.request.post('/auth/sign-in/email', {
    data: { email, password },
    failOnStatusCode: true,
  });
  await context.addInitScript(noteWhenUsable);
  const page = await context.newPage();
  const devTools = await context.newCDPSession(page);
  let count = 0;
  const nextAddress = () => `/periods/period_${1 + ((++count * 104_729) % periodCount)}`;
  // Each visit is to another period, by its address, as from a bookmark or a colleague's link.
  async function visit() {
    await page.goto('about:blank');
    await page.goto(nextAddress());
    const seconds = await page.evaluate(() => globalThis.usable);
    await page.waitForLoadState('networkidle');
    return { seconds };
  }
  // As by a link or a result of the search, in a console that is open.
  async function follow() {
    await page.evaluate(() => globalThis.next.router.push('/my-sign-in'));
    await page.getByText('Authenticator App', { exact: true }).waitFor();
    await page.evaluate(noteWhenUsable);
    return page.evaluate(async (address) => {
      const start = globalThis.performance.now() / 1000;
      void globalThis.next.router.push(address);
      return { seconds: (await globalThis.usable) - start };
    }, nextAddress());
  }
  async function repeat(step) {
    const runs = [];
    while (runs.length < visits) runs.push(await step());
    return runs;
  }
  await visit();
  return {
    'from inside the console': await repeat(follow),
    'by its address, with its scripts cached': await repeat(visit),
    'by its address, with an empty cache': await repeat(() =>
      devTools.send('Network.clearBrowserCache').then(visit),
    ),
  };
}

export async function benchConsole({ count, databases }) {
  reportScripts();
  const env = await databases.ledger(10 * count);
  const database = await openDatabase({ env });
  const entryCount = await database.prisma.entry.count().finally(database.close);
  await fisc(['user', 'add', email, '--agency', agencyCode, '--role', 'revenue'], env, password);

  const [server, browser] = await Promise.all([serve([], env), launchChromium()]);
  const times = await timeVisits(browser, server.url, 5 * count).finally(() =>
    Promise.all([browser.close(), server.stop()]),
  );
  for (const [how, runs] of Object.entries(times)) {
    const { seconds } = median(runs);
    report(
      `A usable TAP view, of ${entryCount} entries, ${how}`,
      `${seconds.toFixed(2)} s, the median of ${visits}`,
      'under 0.5 s',
      seconds < 0.5,
    );
  }
}

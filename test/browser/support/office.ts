import { fileURLToPath } from 'node:url';
import { addUser } from '@fisc/api';
import { Office, ledgerFaults } from '../../support/ledger.js';
import { startServer } from '../../support/server.js';
import { launchChromium } from './chromium.js';
import { Clerk, password } from './clerk.js';

const consoleFolder = fileURLToPath(new URL('../../../web/out', import.meta.url));

/** A browser for one test file, at the address that `urlOf` gives. Any console error fails a test. */
export function useBrowser(urlOf: () => string) {
  let browser;
  const clerks: Clerk[] = [];

  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());
  afterEach(async () => {
    const errors = clerks.flatMap((clerk) => clerk.errors);
    await Promise.all(clerks.splice(0).map((clerk) => clerk.leave()));
    expect(errors).toEqual([]);
  });

  return async function visitor(storageState?) {
    // The browser's zone is far from the agency's, whose times must show.
    const options = {
      baseURL: urlOf(),
      viewport: { width: 1440, height: 900 },
      timezoneId: 'Pacific/Auckland',
      reducedMotion: 'reduce',
      storageState,
    };
    const clerk = new Clerk(await (await browser.newContext(options)).newPage());
    clerks.push(clerk);
    return clerk;
  };
}

/**
 * A new installation for one test file, with a worker and a browser. `staff` gives each name its
 * role. The ledger must verify at the end.
 */
export function useOffice(
  staff: Record<string, string>,
  { accounts = '', programs = 'mo-txp' } = {},
) {
  let server, agency;
  const sessions = new Map();
  const visitor = useBrowser(() => server.url);

  beforeAll(async () => {
    server = await startServer({ consoleFolder });
    agency = await server.addAgency('MO', programs.split(','));
    const hire = ([name, role]) =>
      addUser(server.database, agency, { email: `${name}@example.gov`, name, role, password });
    await Promise.all(Object.entries(staff).map(hire));
    if (accounts) await office.import(accounts);
  });

  afterAll(async () => {
    const faults = await ledgerFaults(server.database);
    await server.stop();
    expect(faults).toEqual([]);
  });

  const office = {
    visitor,
    async import(file: string) {
      const desk = Object.assign(new Office(server, agency), { now: new Date() });
      const { verdict, findings } = await desk.send(file);
      if (verdict === 'rejected') throw new Error(findings.map(({ message }) => message).join());
    },
    async signIn(name: string) {
      const clerk = await visitor(sessions.get(name));
      if (!sessions.has(name)) {
        await clerk.page.goto('/login');
        await clerk.signIn(name);
        sessions.set(name, await clerk.page.context().storageState());
      }
      return clerk;
    },
  };
  return office;
}

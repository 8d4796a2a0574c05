import { newDatabaseEnv } from '../../support/database.js';
import { launchChromium } from './chromium.js';
import { Clerk, password } from './clerk.js';
import { fisc, serve } from './server.js';

/**
 * A new installation for one test file, with a browser. `staff` gives each name its role.
 * A test fails on any console error, and the ledger must verify at the end.
 */
export function useOffice(
  staff: Record<string, string>,
  { accounts = '', programs = 'mo-txp' } = {},
) {
  let env, server, browser;
  const clerks: Clerk[] = [];
  const sessions = new Map();

  beforeAll(async () => {
    env = await newDatabaseEnv();
    await fisc(['agency', 'add', 'MO', '--programs', programs], env);
    const addUser = ([name, role]) =>
      fisc(
        [
          'user',
          'add',
          `${name}@example.gov`.toLowerCase(),
          '--agency',
          'MO',
          '--role',
          role,
          '--name',
          name,
        ],
        env,
        password,
      );
    [server, browser] = await Promise.all([
      serve([], env),
      launchChromium(),
      ...Object.entries(staff).map(addUser),
    ]);
    if (accounts) await office.import(accounts);
  }, 120_000);

  afterEach(async () => {
    const errors = clerks.flatMap((clerk) => clerk.errors);
    await Promise.all(clerks.splice(0).map((clerk) => clerk.leave()));
    expect(errors).toEqual([]);
  });

  afterAll(async () => {
    await Promise.all([browser?.close(), server?.stop()]);
    await fisc(['verify'], env);
  });

  async function visitor(storageState?) {
    // The browser's zone is far from the agency's, whose times must show.
    const options = {
      baseURL: server.url,
      viewport: { width: 1440, height: 900 },
      timezoneId: 'Pacific/Auckland',
      storageState,
    };
    const clerk = new Clerk(await (await browser.newContext(options)).newPage());
    clerks.push(clerk);
    return clerk;
  }

  const office = {
    visitor,
    import: (file: string) => fisc(['import', '-', '--agency', 'MO'], env, file),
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

import { fisc } from '../browser/support/server.js';
import { newDatabaseEnv } from '../support/database.js';

test('a table is loaded and shown from the command line', async () => {
  const env = await newDatabaseEnv();
  await fisc(['agency', 'add', 'IL', '--programs', 'il-tobacco'], env);
  const settings = (args, input) =>
    fisc(['settings', ...args, '--agency', 'IL', '--program', 'il-tobacco'], env, input);
  const load = (rows) =>
    settings(['load', '-', '--setting', 'rates', '--from', '2026-01-01'], `from,percent\n${rows}`);

  expect(await load('2020-01-01,18%\n')).toContain('1 row added, 0 changed and 0 removed.');
  await expect(load('2020-01-01,high\n')).rejects.toThrow('Line 2, column percent: "high"');
  expect(JSON.parse(await settings(['show', '--json', '--on', '2026-01-01']))).toEqual({
    rates: [{ from: '2020-01-01', percent: '18' }],
    tolerance: '0.01',
  });
});

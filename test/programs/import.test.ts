import { fisc, serve } from '../browser/support/server.js';
import { newDatabaseEnv } from '../support/database.js';
import { clientOf } from '../support/server.js';
import { creditFile, kansasAddenda, kansasInput } from './kansas.js';

test("`fisc import` takes an agency's own convention, and masks the line that it quotes", async () => {
  const env = await newDatabaseEnv();
  await fisc(['agency', 'add', 'KS', '--programs', 'nacha'], env);
  const key = await fisc(['key', 'add', '--agency', 'KS', '--role', 'admin'], env);
  const server = await serve([], env);
  await clientOf(server.url, { authorization: `Bearer ${key.trim()}` })
    .query(
      `mutation ($input: DefineConventionInput!) {
        defineConvention(input: $input, reason: "A test", idempotencyKey: "1") { __typename }
      }`,
      { input: { effectiveFrom: '2020-01-01', convention: kansasInput } },
    )
    .finally(server.stop);

  const file = creditFile({ addenda: kansasAddenda.replace('261130', '261330') });
  const importAs = (program) =>
    fisc(['import', '-', '--agency', 'KS', '--program', program], env, file);
  const report = await importAs('ks-txp');
  expect(report).toContain('txp.period-date');
  expect(report).toMatch(/705TXP\*04700\*\D{6}4567\*261330/);
  await expect(importAs('ks-tpx')).rejects.toThrow('ks-tpx');
}, 120_000);

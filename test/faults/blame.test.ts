import * as exchange from '@fisc/exchange';
import { bytesSource } from '@fisc/programs';
import { clerk, missouriFile, useOffices } from '../support/ledger.js';

const openOffice = useOffices();

test('lost connections are no failures of a file, but it is not tried for ever', async () => {
  const { database, ledger, queue, db } = await openOffice();
  const bytes = bytesSource(missouriFile([{ amount: 100n }]))();
  const { id } = await exchange.receiveFile(ledger, queue, { fileName: 'a', sender: clerk, bytes });
  await database.pool.query(`
    CREATE FUNCTION die() RETURNS trigger LANGUAGE plpgsql
      AS 'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()); RETURN NULL; END';
    CREATE TRIGGER die AFTER INSERT ON action EXECUTE FUNCTION die()`);
  const attempt = () => exchange.attemptIntake(database, ledger, id, { wait: true });

  // That is more than the pool holds, so it would run dry if it kept the broken connections.
  for (let count = 0; count < 25; count++) await expect(attempt()).rejects.toThrow();
  expect(await db.transmission.findFirst()).toMatchObject({ status: 'RECEIVED', failures: 0 });
  await attempt();
  expect(await db.transmission.findFirst()).toMatchObject({ status: 'SET_ASIDE' });

  await database.pool.query('DROP FUNCTION die CASCADE');
  await exchange.retryTransmission(ledger, queue, id);
  expect(await attempt()).toMatchObject({ totals: { credit: '1.00' } });
});

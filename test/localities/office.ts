import { text } from 'node:stream/consumers';
import {
  advanceExports,
  changeProgramTable,
  sealedSource,
  setAchOriginator,
  startQueue,
} from '@fisc/exchange';
import {
  november,
  october,
  tables,
} from '../../packages/programs/src/al-local/fixtures/returns.js';
import { deskOf, originator } from '../debits/desk.js';
import { ledgerFaults, Office } from '../support/ledger.js';
import { startServer } from '../support/server.js';

const cellsOf = (row) => ({
  cells: Object.entries(row).map(([column, value]) => ({ column, value })),
});

/** Adds the localities' work to a desk. */
function localDeskOf(desk) {
  const { db, ledger } = desk;
  return Object.assign(desk, {
    async setTables(given = tables) {
      for (const [setting, add] of Object.entries(given)) {
        const table = { program: 'al-local', setting, effectiveFrom: '2000-01-01' };
        await desk.act(changeProgramTable, { ...table, add: add.map(cellsOf), replace: true });
      }
    },
    /** Files November's return on time and October's late. */
    fileBoth: () => desk.send(november + october),
    /** The daily job. Gives what it did, in sentences. */
    exportOn: async (time) =>
      (await advanceExports(desk.on(time).ledger)).flatMap(({ summary }) => summary),
    async exportText(fileName) {
      const { id } = await db.sealedFile.findFirstOrThrow({ where: { fileName } });
      return text(sealedSource(ledger, id)());
    },
  });
}

/**
 * A server whose clock is that of the last agency opened. Each agency opens on Friday, December 18,
 * 2026, with the accounts of the two returns.
 */
export function useAlabama(options = {}) {
  const installation = { count: 0 };
  beforeAll(async () => {
    const clock = () => installation.desk?.now ?? new Date();
    installation.server = await startServer({ worker: false, clock, ...options });
    installation.queue = await startQueue(installation.server.database);
  });
  afterAll(async () => {
    const faults = await ledgerFaults(installation.server.database);
    await installation.queue.stop();
    await installation.server.stop();
    expect(faults).toEqual([]);
  });
  return async (given = tables) => {
    const { server, queue } = installation;
    const agency = await server.addAgency(`AL${++installation.count}`, ['al-local']);
    const desk = localDeskOf(deskOf(new Office({ database: server.database, queue }, agency)));
    installation.desk = desk.on('2026-12-18');
    await desk.act(setAchOriginator, originator);
    await desk.setTables(given);
    const address = { street: '1 Elm St', city: 'Selma', state: 'AL', zip: '36701' };
    const onTime = await desk.register('R000000001', {
      name: 'Café Olive',
      tin: '070000001',
      address,
    });
    const late = await desk.register('9501000002', { name: 'Tardy Tools', tin: '070000002' });
    return Object.assign(desk, { server, onTime, late });
  };
}

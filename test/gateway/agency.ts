import { text } from 'node:stream/consumers';
import { processTransmission, sealedSource } from '@fisc/exchange';
import { findProgram, writeAccounts } from '@fisc/programs';
import { storedSource } from '../../packages/exchange/src/transmissions/stored-file.js';
import { Office } from '../support/ledger.js';
import { addPartner } from '../support/partners.js';
import { startServer } from '../support/server.js';

const { sample, sampleAccounts } = findProgram('il-tobacco');
/** It is acknowledged with an E, accepted with an exception, as its account has no signature code. */
export const tobacco = [...sample({ count: 1, seed: 1 })].join('');
export const accounts = [...writeAccounts([...sampleAccounts({ count: 1, seed: 1 })])].join('');

/** Longer than two chunks, and different on every line. */
export const long = Array.from({ length: 120_000 }, (_, line) => `row ${line}\n`).join('');

export const clock = () => new Date('2026-12-18T16:00:00Z');

/** A server with no worker, and a function that opens an agency with one partner on it. */
export function useAgencies(options) {
  const held = {};
  let count = 0;
  beforeAll(async () => {
    held.server = await startServer({ worker: false, clock, ...options });
  });
  afterAll(() => held.server.stop());

  held.open = async (program = 'il-tobacco') => {
    const office = new Office(held.server, await held.server.addAgency(`G${++count}`, [program]));
    const { db, ledger } = office;
    const partner = await addPartner(office, `SMP0${count}`, [program]);
    const files = () => db.transmission.findMany({ orderBy: { id: 'asc' } });
    return {
      ...{ office, partner, db, files },
      /** The audit log's uploads and reveals by the partner, each with its address. */
      async audited() {
        const where = { actorId: `partner:${partner.id}`, kind: { in: ['UPLOAD', 'REVEAL'] } };
        const lines = await db.auditEvent.findMany({ where, orderBy: { id: 'asc' } });
        return lines.map(({ kind, address }) => `${kind} ${address}`);
      },
      textOf: ({ id }) => text(storedSource(ledger, db, id)()),
      /** Does a worker's job, and gives the text of every acknowledgment so far. */
      async takeIn() {
        for (const { id } of await files()) await processTransmission(ledger, id);
        const answers = await db.acknowledgment.findMany({
          where: { transmission: { partnerId: partner.id } },
          orderBy: { id: 'asc' },
        });
        return Promise.all(answers.map(({ fileId }) => text(sealedSource(ledger, fileId)())));
      },
    };
  };
  return held;
}

import { loadSettings, storeTableFile, tableFileLimit, tableFileTooLarge } from '@fisc/exchange';
import { declaredParts, isTable, knownProgram } from '@fisc/exchange';
import { todayOf } from '@fisc/ledger';
import { Router, type Request } from 'express';
import { z } from 'zod';
import type { Admit } from '../access/caller.js';
import { writeId } from '../graphql/ids.js';
import { isoDate } from '../graphql/scalars.js';
import { HttpError, parseRequest } from '../http/errors.js';
import { toCsv } from '../lists/csv.js';
import { bodyOf, checkEncoding } from '../transmissions/upload.js';
import { shownRows } from './shown-rows.js';

const uploadParameters = z.object({
  fileName: z.string('Name the file, as in /uploads/tables?fileName=rates.csv.'),
});
const exportParameters = z.object({ on: isoDate.optional() });

async function bytesOf(request: Request): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of bodyOf(request)) {
      size += chunk.length;
      if (size > tableFileLimit) throw new HttpError(413, tableFileTooLarge().message);
      chunks.push(chunk);
    }
  } finally {
    request.resume();
  }
  return Buffer.concat(chunks);
}

/** The files that go into and come out of a program's declared tables. */
export function tableRoutes(admit: Admit): Router {
  return Router()
    .post('/uploads/tables', async (request, reply) => {
      const { ledger } = await admit(request, 'CHANGE_SETTINGS');
      const { fileName } = parseRequest(uploadParameters, request.query);
      checkEncoding(request);
      const { id } = await storeTableFile(ledger, fileName, await bytesOf(request));
      reply.status(201).json({ id: writeId('SealedFile', id) });
    })
    .get('/downloads/settings/:program/:setting/:what.csv', async (request, reply) => {
      const caller = await admit(request, 'READ_SETTINGS');
      const { program: id, setting, what } = request.params;
      const { on = todayOf(caller.ledger) } = parseRequest(exportParameters, request.query);
      const held = await loadSettings(caller.ledger);
      const program = knownProgram(held, id, on)?.program;
      const declared = program && declaredParts(program, on).find(({ name }) => name === setting);
      if (!declared || !isTable(declared) || (what !== 'rows' && what !== 'template'))
        throw new HttpError(404, 'There is no such table.');
      const columns = Object.keys(declared.part.columns).map(
        (name, index) => [name, (cells: string[]) => cells[index] ?? ''] as const,
      );
      const rows = what === 'rows' ? await shownRows(caller, held, declared) : [];
      reply
        .attachment(`${id}-${setting}-${what === 'rows' ? on : what}.csv`)
        .send(toCsv(rows, Object.fromEntries(columns)));
    });
}

import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { outboundBytes } from '@fisc/exchange';
import { Router } from 'express';
import type { Admit } from '../access/caller.js';
import { recordReveal } from '../audit/routes.js';
import { readId } from '../graphql/ids.js';
import { HttpError } from '../http/errors.js';

export function outboundRoute(admit: Admit): Router {
  return Router().get('/downloads/outbound/:id', async (request, reply) => {
    const { ledger, user } = await admit(request, 'DOWNLOAD_OUTBOUND');
    const id = readId('OutboundFile', request.params.id);
    const file = await ledger.db.outboundFile.findFirst({ where: { id } });
    if (!file) throw new HttpError(404, 'There is no such outbound file.');
    await recordReveal(request, user, { outboundFileId: id });
    reply.attachment(file.fileName).type('text/plain');
    await pipeline(Readable.from(outboundBytes(ledger, id)), reply);
  });
}

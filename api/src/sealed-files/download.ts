import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { sealedSource } from '@fisc/exchange';
import { Router } from 'express';
import type { Admit } from '../access/caller.js';
import { denial } from '../access/permissions.js';
import { recordReveal } from '../audit/routes.js';
import { readId } from '../graphql/ids.js';
import { HttpError } from '../http/errors.js';
import { findShared, mayDownload } from './sharing.js';

export function sealedFileRoute(admit: Admit): Router {
  return Router().get('/downloads/files/:id', async (request, reply) => {
    const caller = await admit(request);
    const [shared] = await findShared(caller.ledger, [readId('SealedFile', request.params.id)]);
    if (!shared) throw new HttpError(404, 'There is no such file.');
    const { file, sharing } = shared;
    if (!mayDownload(caller, sharing))
      throw new HttpError(403, denial(sharing.download[0], caller));
    await recordReveal(request, caller.user, { sealedFileId: file.id });
    reply.attachment(file.fileName).type('text/plain');
    await pipeline(Readable.from(sealedSource(caller.ledger, file.id)()), reply);
  });
}

import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fromDateColumn, type Database } from '@fisc/db';
import {
  exportNamed,
  exportsFor,
  holderOfKey,
  oneSpotKindOf,
  recordPull,
  sealedSource,
} from '@fisc/exchange';
import type { KeyHolder, OfferedExport } from '@fisc/exchange';
import { toDollars, type Clock } from '@fisc/ledger';
import { Router, type Request } from 'express';
import { z } from 'zod';
import type { Actor } from '../audit/audit-log.js';
import { recordReveal } from '../audit/routes.js';
import { isoDate } from '../graphql/scalars.js';
import { HttpError, parseRequest } from '../http/errors.js';
import { noStore } from '../http/headers.js';

const root = '/onespot/files';

const search = z.object({
  from: isoDate.optional(),
  to: isoDate.optional(),
  pulled: z.stringbool('Write pulled=true or pulled=false, or leave it out.').optional(),
});

function listed({ file, kind, day, recordCount, amount, pulls }: OfferedExport): object {
  return {
    name: file.fileName,
    kind: oneSpotKindOf(kind),
    day: fromDateColumn(day),
    records: recordCount,
    amount: toDollars(amount),
    size: file.size,
    pulledAt: pulls[0]?.pulledAt ?? null,
    path: `${root}/${file.fileName}`,
  };
}

function actorOf({ key }: KeyHolder): Actor {
  return { id: `locality-key ${key.id}`, name: `Locality ${key.locality}`, agencyId: key.agencyId };
}

/** A locality's key is known here alone, and no staff key or session is. */
export function localityRoutes(database: Database, clock?: Clock): Router {
  async function admit({ headers }: Request): Promise<KeyHolder> {
    const secret = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
    const holder = secret && (await holderOfKey(database, secret, clock));
    if (holder) return holder;
    throw new HttpError(401, 'Send your locality\'s key as "Authorization: Bearer KEY".');
  }

  return Router()
    .use(root, noStore)
    .get(root, async (request, reply) => {
      const holder = await admit(request);
      const { from, to, pulled } = parseRequest(search, request.query);
      const files = await exportsFor(holder, { from, to, isPulled: pulled });
      reply.json({ locality: holder.key.locality, files: files.map(listed) });
    })
    .get(`${root}/:name`, async (request, reply) => {
      const holder = await admit(request);
      const { name } = request.params;
      const found = /^[\w.]+$/.test(name) && (await exportNamed(holder, name));
      if (!found) throw new HttpError(404, 'Your locality has no file of that name.');
      if (request.method !== 'HEAD')
        await recordReveal(request, actorOf(holder), { sealedFileId: found.fileId });
      reply.attachment(name).type('text/plain');
      if (request.method !== 'HEAD') {
        // A pull counts once its bytes have gone, and the caller hears the end only after that.
        await pipeline(Readable.from(sealedSource(holder.ledger, found.fileId)()), reply, {
          end: false,
        });
        await recordPull(holder, found.id);
      }
      reply.end();
    });
}

import { setImmediate as nextTurn } from 'node:timers/promises';
import { inspectFile } from '@fisc/exchange';
import type { Source } from '@fisc/programs';
import { Router, type Request, type Response } from 'express';
import { z } from 'zod';
import type { Admit, Caller } from '../access/caller.js';
import { denial, may } from '../access/permissions.js';
import { logOf } from '../audit/routes.js';
import { Subjects } from '../audit/subjects.js';
import { HttpError, parseRequest } from '../http/errors.js';
import { noStore } from '../http/headers.js';
import { bodyOf, checkEncoding } from '../transmissions/upload.js';
import { answerOf } from './answer.js';

/** Each file is held in memory, several times over. */
const sizeLimit = 32 * 2 ** 20;
const atOnce = 2;

const pieceSize = 256 * 1024;

const parameters = z.object({
  program: z.string('Name one program.').optional(),
  filer: z
    .string('Name one filer.')
    .trim()
    .max(200, 'A filer has up to 200 characters.')
    .optional(),
  dryRun: z.stringbool('Write dryRun=true, or leave it out.').optional(),
});

function tooLarge(): HttpError {
  const most = sizeLimit / 2 ** 20;
  return new HttpError(413, `The inspector takes up to ${most} MB. Upload the file as a test.`);
}

async function bytesOf(request: Request): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of bodyOf(request)) {
    size += chunk.length;
    if (size > sizeLimit) throw tooLarge();
    chunks.push(chunk);
  }
  // The silence that follows is the server's own.
  request.setTimeout(0);
  return Buffer.concat(chunks);
}

/** Other requests are served between its pieces, and it ends if nobody waits for the answer. */
function sourceOf(bytes: Buffer, reply: Response): Source {
  return async function* () {
    for (let at = 0; at < bytes.length; at += pieceSize) {
      if (at > 0) await nextTurn();
      if (reply.destroyed) throw new HttpError(400, 'The request was cut off.');
      yield bytes.subarray(at, at + pieceSize);
    }
  };
}

/** It comes in a header, since it may hold a TIN. Some guides have rules for it. */
function fileNameOf(request: Request): string {
  try {
    return decodeURIComponent(request.get('File-Name') ?? '') || 'file';
  } catch {
    throw new HttpError(400, 'File-Name must be percent-encoded.');
  }
}

async function inspect(request: Request, reply: Response, caller: Caller): Promise<void> {
  const { program, filer, dryRun } = parseRequest(parameters, request.query);
  if (dryRun && !may(caller, 'READ_LEDGER'))
    throw new HttpError(403, denial('READ_LEDGER', caller));
  const inspected = await inspectFile(caller.ledger, {
    ...{ program, filer, fileName: fileNameOf(request) },
    source: sourceOf(await bytesOf(request), reply),
    dryRunBy: dryRun ? caller.user : undefined,
  });
  const seen = Subjects.of('Inspector');
  for (const { account } of inspected.dryRun?.postings ?? []) seen.add('accountId', account?.id);
  await logOf(request).record(caller.user, { VIEW: seen });
  reply.json(await answerOf(inspected));
}

export function inspectorRoute(admit: Admit): Router {
  let running = 0;
  return Router().post('/inspections', noStore, async (request, reply) => {
    const caller = await admit(request, 'READ_AGENCY');
    if (Number(request.get('Content-Length')) > sizeLimit) throw tooLarge();
    checkEncoding(request);
    if (running >= atOnce) {
      reply.set('Retry-After', '5');
      throw new HttpError(429, 'The inspector is busy with other files. Try again in a moment.');
    }
    running += 1;
    try {
      await inspect(request, reply, caller);
    } finally {
      running -= 1;
      request.resume();
    }
  });
}

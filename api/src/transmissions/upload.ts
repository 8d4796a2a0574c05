import { fileSizeLimit, receiveFile, type JobQueue } from '@fisc/exchange';
import { Router, type Request, type Response } from 'express';
import { z } from 'zod';
import type { Admit } from '../access/caller.js';
import { writeId } from '../graphql/ids.js';
import { HttpError, parseRequest } from '../http/errors.js';

/** Each holds a database connection while its bytes arrive, and queries need the rest. */
export const uploadsAtOnce = 8;

const longestSilence = 60_000;

const parameters = z.object({
  fileName: z.string('Name the file, as in /uploads?fileName=payments.ach.'),
  program: z.string('Name one program.').optional(),
  filer: z
    .string('Name one filer.')
    .trim()
    .max(200, 'A filer has up to 200 characters.')
    .optional(),
  // A value that is not understood must never let a test post.
  test: z.stringbool('Write test=true for a test, or leave it out.').optional(),
});

function tooLarge(): HttpError {
  return new HttpError(413, `A file may be up to ${Math.floor(fileSizeLimit / 2 ** 20)} MB.`);
}

export function checkEncoding(request: Request): void {
  if (request.is('multipart') || (request.get('Content-Encoding') ?? 'identity') !== 'identity') {
    throw new HttpError(415, "Send the file's own bytes as the body: no form, and no compression.");
  }
}

/** Throws unless the whole body arrives, which undoes whatever was stored of it. */
export async function* bodyOf(request: Request): AsyncGenerator<Uint8Array> {
  request.setTimeout(longestSilence, () => request.destroy());
  try {
    // The connection must outlive a refusal, or the sender would never hear it.
    yield* request.iterator({ destroyOnReturn: false }) as AsyncIterable<Uint8Array>;
  } catch {
    throw new HttpError(400, 'The upload was cut off. Nothing was stored.');
  }
}

type Receive = (bytes: AsyncIterable<Uint8Array>) => Promise<{ id: bigint }>;

/** Takes a request's body as a file, for so many requests at once, and answers with its id. */
export function uploadSlots(
  count: number,
): (request: Request, reply: Response, receive: Receive) => Promise<void> {
  let running = 0;
  return async (request, reply, receive) => {
    if (Number(request.get('Content-Length')) > fileSizeLimit) throw tooLarge();
    checkEncoding(request);
    if (running >= count) {
      reply.set('Retry-After', '5');
      throw new HttpError(429, 'Too many uploads are running. Try again in a moment.');
    }
    running += 1;
    try {
      const { id } = await receive(bodyOf(request));
      reply.status(202).json({ id: writeId('Transmission', id) });
    } finally {
      running -= 1;
      request.resume();
    }
  };
}

export function uploadRoute(admit: Admit, queue: JobQueue): Router {
  const upload = uploadSlots(uploadsAtOnce);
  return Router().post('/uploads', async (request, reply) => {
    const { user, ledger } = await admit(request, 'UPLOAD');
    const { fileName, program, filer, test } = parseRequest(parameters, request.query);
    const file = { fileName, program: program || undefined, sender: user, filer, isTest: test };
    await upload(request, reply, (bytes) => receiveFile(ledger, queue, { ...file, bytes }));
  });
}

import { Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import type { SealedFile } from '@fisc/db';
import { fileSizeLimit, sealedSource } from '@fisc/exchange';
import type { Ledger } from '@fisc/ledger';
import type { Response } from 'express';
import { isBodyWithheld } from './http-server.js';

const longestSilence = 10_000;

function start(reply: Response, status: number, length: number): void {
  reply.writeHead(status, {
    'Content-Type': 'text/plain',
    'Content-Length': length,
    'Cache-Control': 'no-store',
    Connection: 'close',
  });
  reply.flushHeaders();
}

/**
 * Some clients read nothing until they have sent their whole file, and closing on them would lose
 * the answer. So what they still send is read and dropped.
 */
async function end(reply: Response): Promise<void> {
  const { req: request } = reply;
  const isWorthReading = Number(request.get('Content-Length') ?? 0) <= fileSizeLimit;
  if (isWorthReading && !request.complete && !isBodyWithheld(request)) {
    request.setTimeout(longestSilence, () => request.destroy());
    await finished(request.resume()).catch(() => undefined);
  }
  reply.end();
}

export function answerWithText(reply: Response, status: number, text: string): Promise<void> {
  start(reply, status, Buffer.byteLength(text));
  reply.write(text);
  return end(reply);
}

/** The files one after another, with nothing between them. */
export async function answerWithFiles(
  reply: Response,
  ledger: Ledger,
  files: readonly SealedFile[],
): Promise<void> {
  async function* bytes(): AsyncGenerator<Uint8Array> {
    for (const { id } of files) yield* sealedSource(ledger, id)();
  }
  const length = files.reduce((sum, { size }) => sum + size, 0);
  start(reply, 200, length);
  reply.req.resume();
  await pipeline(Readable.from(bytes()), reply, { end: false });
  await end(reply);
}

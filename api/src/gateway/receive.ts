import { setTimeout as sleep } from 'node:timers/promises';
import { fileSizeLimit, IncomingUpload, type JobQueue, type PartnerSession } from '@fisc/exchange';
import type { Request, Response } from 'express';
import { z } from 'zod';
import { HttpError, parseRequest } from '../http/errors.js';
import { bodyOf, checkEncoding } from '../transmissions/upload.js';
import { ackOne } from './ack-one.js';
import { askForBody } from './http-server.js';

/** Time for bytes beyond the stated length to show themselves. */
const excessWaitMs = 25;

const parameters = z.object({ program: z.string('Name one program.').optional() });

function checkHeaders(request: Request): void {
  if (request.method !== 'POST')
    throw new HttpError(405, 'Send a file with POST. X-Transmit-ID: NewAck collects the answers.');
  const length = request.get('Content-Length');
  if (length === undefined)
    throw new HttpError(411, "Give the file's size in a Content-Length header, with no chunking.");
  if (Number(length) > fileSizeLimit)
    throw new HttpError(413, 'The file is larger than 1 GB. Send it in parts.');
  checkEncoding(request);
}

/** Node's parser fails a body that is too short, and closes the connection on one that is too long. */
async function readWhole(request: Request, upload: IncomingUpload): Promise<void> {
  for await (const bytes of bodyOf(request)) await upload.write(upload.size, bytes);
  await sleep(excessWaitMs);
  if (request.socket.destroyed)
    throw new HttpError(400, 'The file is not as long as Content-Length says. Nothing was stored.');
  request.socket.setTimeout(0);
}

/** Gives the receipt, once the file is committed. */
export async function receive(
  { session, queue }: { session: PartnerSession; queue: JobQueue },
  transmitId: string,
  request: Request,
  reply: Response,
): Promise<string> {
  checkHeaders(request);
  const { program } = parseRequest(parameters, request.query);
  askForBody(request, reply);
  const upload = new IncomingUpload(session);
  try {
    await readWhole(request, upload);
    const details = { fileName: transmitId, program, channel: 'GATEWAY' } as const;
    const { receivedAt, size } = await upload.receive(queue, details);
    const { ledger, partner, mode } = session;
    const sender = { agency: ledger.agency, login: partner.login, mode };
    return ackOne({ ...sender, transmitId, receivedAt, size });
  } finally {
    await upload.discard();
  }
}

import { OutsideMou } from '@fisc/db';
import type { Logger } from '@fisc/exchange';
import { Refusal } from '@fisc/ledger';
import type { ErrorRequestHandler, Response as Reply } from 'express';
import type { z } from 'zod';
import { reportFault } from './faults.js';

/** An answer other than success, in words for the caller. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    /** Told beside the message, for a program to act on. */
    readonly details: Readonly<Record<string, string>> = {},
  ) {
    super(message);
  }

  addHeaders(reply: Reply): void {
    if (this.status === 401) reply.set('WWW-Authenticate', 'Bearer');
  }
}

export function parseRequest<T>(schema: z.ZodType<T>, value: unknown): T {
  const { data, error } = schema.safeParse(value);
  if (error) throw new HttpError(400, error.issues[0]?.message ?? 'The request is not valid.');
  return data;
}

/** Express's own messages may quote the request, and so a TIN or a password. */
const expressMessages: Record<number, string> = {
  400: 'The request cannot be read. Check its address and its JSON.',
  413: 'The request is too large.',
  415: 'The request is in an encoding that Fisc does not read.',
};

function messageFor(status: number, limit: unknown): string {
  if (status !== 413 || typeof limit !== 'number')
    return expressMessages[status] ?? 'The request cannot be served.';
  const size = limit < 2 ** 20 ? `${limit / 2 ** 10} KB` : `${limit / 2 ** 20} MB`;
  return `The request is too large. It may be up to ${size}, once uncompressed.`;
}

export function toHttpError(error: unknown, logger: Logger): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof Refusal) return new HttpError(400, error.message);
  if (error instanceof OutsideMou) return new HttpError(403, error.message);
  const { status: given, limit } = (error ?? {}) as { status?: unknown; limit?: unknown };
  const status = Number(given);
  return status >= 400 && status < 500
    ? new HttpError(status, messageFor(status, limit))
    : new HttpError(500, reportFault(error, logger));
}

function answering(
  logger: Logger,
  send: (reply: Reply, error: HttpError) => unknown,
): ErrorRequestHandler {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express counts the parameters.
  return (thrown: unknown, _request, reply, _next) => {
    const error = toHttpError(thrown, logger);
    if (reply.headersSent) return void reply.destroy();
    error.addHeaders(reply);
    send(reply.status(error.status), error);
  };
}

export function answerErrors(
  logger: Logger,
  toBody = ({ message, details }: HttpError): object => ({ message, ...details }),
): ErrorRequestHandler {
  return answering(logger, (reply, error) => reply.json(toBody(error)));
}

/** For the gateway, whose clients read no JSON. */
export function answerErrorsInText(logger: Logger): ErrorRequestHandler {
  return answering(logger, (reply, { message }) => reply.type('text').send(`${message}\n`));
}

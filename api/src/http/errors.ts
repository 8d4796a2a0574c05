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
};

export function toHttpError(error: unknown, logger: Logger): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof Refusal) return new HttpError(400, error.message);
  if (error instanceof OutsideMou) return new HttpError(403, error.message);
  const status = Number((error as { status?: unknown } | null)?.status);
  return status >= 400 && status < 500
    ? new HttpError(status, expressMessages[status] ?? 'The request cannot be served.')
    : new HttpError(500, reportFault(error, logger));
}

export function answerErrors(
  logger: Logger,
  toBody = ({ message, details }: HttpError): object => ({ message, ...details }),
): ErrorRequestHandler {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express counts the parameters.
  return (thrown: unknown, _request, reply, _next) => {
    const error = toHttpError(thrown, logger);
    if (reply.headersSent) return void reply.destroy();
    error.addHeaders(reply);
    reply.status(error.status).json(toBody(error));
  };
}

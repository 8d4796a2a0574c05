import type { ApolloServer } from '@apollo/server';
import { expressMiddleware } from '@as-integrations/express5';
import type { JobQueue, Logger } from '@fisc/exchange';
import express, { Router, type RequestHandler } from 'express';
import type { Admit, Caller } from '../access/caller.js';
import { answerErrors, type HttpError } from '../http/errors.js';
import { createContext, type Context } from './context.js';

const codes: Record<number, string> = {
  401: 'UNAUTHENTICATED',
  403: 'FORBIDDEN',
  429: 'TOO_MANY_REQUESTS',
  500: 'INTERNAL_SERVER_ERROR',
};

function asGraphqlError({ status, message, details }: HttpError): object {
  return {
    errors: [{ message, extensions: { ...details, code: codes[status] ?? 'BAD_REQUEST' } }],
  };
}

export function graphqlRoute(
  server: ApolloServer<Context>,
  { admit, queue, logger }: { admit: Admit; queue: JobQueue; logger: Logger },
): Router {
  // A stranger is turned away before a byte of the query is read.
  const admitCaller: RequestHandler = async (request, reply, next) => {
    reply.locals.caller = await admit(request, undefined, { holdsMou: true });
    next();
  };
  const parseJson: RequestHandler[] = [
    express.json({ limit: '2mb' }),
    (request, _reply, next) => {
      // Apollo takes a missing body for a fault of ours, and an empty one for the caller's.
      request.body ??= {};
      next();
    },
  ];
  return Router().all(
    '/graphql',
    admitCaller,
    parseJson,
    expressMiddleware(server, {
      context: async ({ res }) => createContext(res.locals.caller as Caller, queue),
    }),
    answerErrors(logger, asGraphqlError),
  );
}

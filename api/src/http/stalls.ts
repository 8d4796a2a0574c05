import type { RequestHandler } from 'express';

const longestStallMs = 60_000;

/** A client that stops sending or reading is dropped. One that waits for Fisc is not. */
export const dropWhenStalled: RequestHandler = (request, reply, next) => {
  const { socket } = request;
  reply.setTimeout(longestStallMs, () => {
    if (!request.complete || socket.writableLength > 0) socket.destroy();
  });
  next();
};

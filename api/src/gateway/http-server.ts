import type { IncomingMessage, Server, ServerResponse } from 'node:http';

/** The second is where software written for Illinois posts. */
export const gatewayPaths = ['/gateway', '/il/gateway'];

/** A gigabyte needs more than Node's five minutes. A sender that falls silent is dropped sooner. */
const longestRequest = 2 * 60 * 60 * 1000;

const awaitingLeave = new WeakSet<IncomingMessage>();

/** Sets what the gateway needs of its server, and cannot set from a route. */
export function prepareForGateway(server: Server): void {
  server.requestTimeout = longestRequest;
  // An HTTP/1.0 client may close its half of the connection and then wait for the receipt.
  Object.assign(server, { httpAllowHalfOpen: true });
  server.on('checkContinue', (request, reply) => {
    const [path = ''] = (request.url ?? '').split('?');
    if (gatewayPaths.includes(path)) awaitingLeave.add(request);
    else reply.writeContinue();
    server.emit('request', request, reply);
  });
}

/** Answers `Expect: 100-continue`. It is put off until now, so that no file is sent in vain. */
export function askForBody(request: IncomingMessage, reply: ServerResponse): void {
  if (awaitingLeave.delete(request)) reply.writeContinue();
}

export function isBodyWithheld(request: IncomingMessage): boolean {
  return awaitingLeave.has(request);
}

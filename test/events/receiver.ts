import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** An outside system on a loopback port. It keeps what it is sent, and a test may set its `answer`. */
export async function startReceiver() {
  const server = createServer(async (request, reply) => {
    const body = await text(request);
    receiver.got.push({ path: request.url, headers: request.headers, body, ...JSON.parse(body) });
    await receiver.answer(reply);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  const receiver = {
    port,
    origin: `http://127.0.0.1:${port}`,
    got: [],
    answer: (reply) => reply.writeHead(204).end(),
    stop: () => void server.close().closeAllConnections(),
  };
  return receiver;
}

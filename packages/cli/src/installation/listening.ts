import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server, type ServerResponse } from 'node:http';
import { createServer as createSecureServer, Server as SecureServer } from 'node:https';
import { isIP, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../usage-error.js';

export interface TlsFlags {
  readonly tlsCert?: string;
  readonly tlsKey?: string;
}

export const notReady: RequestListener = ({ url }, response) => {
  // A long migration must not be taken for a hang.
  if (url !== '/livez') response.writeHead(503, { 'Retry-After': '1' });
  response.end('Fisc is starting.\n');
};

const connectionLimit = 10_000;

const answersUnderWay = new WeakMap<Server, Set<ServerResponse>>();

function serverFor({ tlsCert, tlsKey }: TlsFlags): Server {
  if (!tlsCert && !tlsKey) return createServer(notReady);
  if (!tlsCert || !tlsKey) throw new UsageError('Give --tls-cert and --tls-key together.');
  try {
    return createSecureServer({ cert: readFileSync(tlsCert), key: readFileSync(tlsKey) }, notReady);
  } catch (cause) {
    const why = (cause as Error).message;
    throw new UsageError(`Cannot use the certificate and its key: ${why}`, { cause });
  }
}

export function cannotListen(host: string, port: number, flag: string): (error: unknown) => never {
  return (error) => {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'it is in use' : message;
    throw new Error(
      `Cannot listen on ${host}, port ${port}: ${cause}. Choose another with ${flag}.`,
    );
  };
}

/** The port is taken first, so that a clash is told at once. */
export async function listen(port: number, host: string, tls: TlsFlags): Promise<Server> {
  const server = serverFor(tls).listen(port, host);
  server.maxConnections = connectionLimit;
  const underWay = new Set<ServerResponse>();
  answersUnderWay.set(server, underWay);
  server.prependListener('request', (_request, response) => {
    if (!server.listening) response.shouldKeepAlive = false;
    underWay.add(response.once('close', () => underWay.delete(response)));
  });
  await once(server, 'listening').catch(cannotListen(host, port, '--port or PORT'));
  return server;
}

/** Takes no more connections, and gives the requests that are under way so long to finish. */
export async function close(server: Server, patienceMs: number): Promise<void> {
  const underWay = answersUnderWay.get(server) ?? new Set();
  const deadline = performance.now() + patienceMs;
  server.close();
  for (const response of underWay) response.shouldKeepAlive = false;
  // Node would also wait for a browser's spare connections, which have asked for nothing.
  while (underWay.size > 0 && performance.now() < deadline) await sleep(20);
  server.closeAllConnections();
}

export function urlOf(server: Server): string {
  const { address, port, family } = server.address() as AddressInfo;
  const scheme = server instanceof SecureServer ? 'https' : 'http';
  return `${scheme}://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
}

/** Only addresses will do: to trust everyone would let a client say where it is. */
export function proxiesIn(list = ''): string[] {
  const proxies = list.split(/[,\s]+/).filter(Boolean);
  for (const proxy of proxies) {
    const [, address = '', bits = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(proxy) ?? [];
    const most = { 4: 32, 6: 128 }[isIP(address)] ?? 0;
    if (Number(bits) < 1 || Number(bits) > most)
      throw new UsageError(`--trust-proxy takes addresses such as 10.0.0.0/24, not "${proxy}".`);
  }
  return proxies;
}

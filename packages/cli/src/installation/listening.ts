import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import { createServer as createSecureServer, Server as SecureServer } from 'node:https';
import { isIP, type AddressInfo } from 'node:net';
import { UsageError } from '../usage-error.js';

export interface TlsFlags {
  readonly tlsCert?: string;
  readonly tlsKey?: string;
}

export const notReady: RequestListener = (_request, response) => {
  response.statusCode = 503;
  response.setHeader('Retry-After', '1').end('Fisc is starting.\n');
};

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
  await once(server, 'listening').catch(cannotListen(host, port, '--port or PORT'));
  return server;
}

export async function close(server: Server): Promise<void> {
  const impatience = setTimeout(() => server.closeAllConnections(), 2_000);
  await once(server.close(), 'close');
  clearTimeout(impatience);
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

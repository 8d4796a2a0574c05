import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import { hostOf, objectionTo } from './addresses.js';

export interface Network {
  /** All the addresses of a name. */
  resolve(host: string): Promise<string[]>;
  /** For all of one attempt, from the look-up to the answer's status. */
  readonly timeoutSeconds: number;
}

export const systemNetwork: Network = {
  resolve: async (host) => (await lookup(host, { all: true })).map(({ address }) => address),
  timeoutSeconds: 10,
};

export interface Post {
  readonly url: URL;
  readonly isInternal: boolean;
  readonly headers: Record<string, string>;
  readonly body: string;
}

export interface Answer {
  readonly httpStatus?: number;
  /** Absent if it was delivered. */
  readonly failure?: string;
}

const causes: Readonly<Record<string, string>> = {
  ENOTFOUND: 'No host has that name.',
  EAI_AGAIN: 'The host’s name could not be looked up.',
  ECONNREFUSED: 'The host refused the connection.',
  ECONNRESET: 'The host closed the connection without an answer.',
};

function failureOf(error: unknown): string {
  const { code = 'no cause given' } = error as NodeJS.ErrnoException;
  const what = /CERT|SIGNATURE/.test(code)
    ? 'The host’s certificate is not trusted'
    : 'The connection failed';
  return causes[code] ?? `${what} (${code}).`;
}

function answerOf(httpStatus: number): Answer {
  if (httpStatus >= 200 && httpStatus < 300) return { httpStatus };
  const failure =
    httpStatus >= 300 && httpStatus < 400
      ? 'It answered with a redirect, which is not followed.'
      : `It answered with status ${httpStatus}.`;
  return { httpStatus, failure };
}

/** Connects to the addresses that were checked. A second look-up could give others. */
function request(
  { url, headers, body }: Post,
  addresses: readonly string[],
  signal: AbortSignal,
): Promise<number> {
  const checked = addresses.map((address) => ({ address, family: isIP(address) }));
  const options = {
    method: 'POST',
    headers: { ...headers, 'content-type': 'application/json', 'user-agent': 'Fisc' },
    agent: false,
    autoSelectFamily: true,
    signal,
  };
  return new Promise((resolve, reject) => {
    (url.protocol === 'https:' ? https : http)
      .request(url, { ...options, lookup: (_host, _options, done) => done(null, checked) })
      .on('response', (response) => {
        resolve(response.statusCode ?? 0);
        response.destroy();
      })
      .on('error', reject)
      .end(body);
  });
}

async function checkAndSend(post: Post, network: Network, signal: AbortSignal): Promise<Answer> {
  const host = hostOf(post.url);
  const addresses = isIP(host) ? [host] : await network.resolve(host);
  if (addresses.length === 0) return { failure: causes.ENOTFOUND };
  const failure = objectionTo(addresses, post.isInternal);
  signal.throwIfAborted();
  return failure ? { failure } : answerOf(await request(post, addresses, signal));
}

/** Never throws: whatever goes wrong is the answer's failure. */
export function send(post: Post, network: Network): Promise<Answer> {
  const signal = AbortSignal.timeout(network.timeoutSeconds * 1000);
  const late = { failure: `It did not answer within ${network.timeoutSeconds} seconds.` };
  return Promise.race([
    once(signal, 'abort').then(() => late),
    checkAndSend(post, network, signal).catch((error: unknown) =>
      signal.aborted ? late : { failure: failureOf(error) },
    ),
  ]);
}

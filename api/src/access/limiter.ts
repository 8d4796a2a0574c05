import type { Database } from '@fisc/db';
import type { Response as Reply } from 'express';
import { RateLimiterPostgres, RateLimiterRes } from 'rate-limiter-flexible';
import { HttpError } from '../http/errors.js';

const fiveMinutes = 5 * 60;

export interface Attempt {
  /** Where it comes from. */
  readonly address: string;
  /** Whom it claims to be: an email, or a login. */
  readonly identity: string;
}

/** Past a limit. It is a 429, and its `Retry-After` is set by `answerErrors`. */
export class TooManyAttempts extends HttpError {
  constructor(readonly retryAfterSeconds: number) {
    super(429, 'Too many failed sign-ins. Try again in five minutes.');
  }

  override addHeaders(reply: Reply): void {
    reply.set('Retry-After', `${this.retryAfterSeconds}`);
  }
}

/** Runs `check` unless there have been too many failures. A result that is falsy is one more. */
export type Limiter = <Result>(attempt: Attempt, check: () => Promise<Result>) => Promise<Result>;

interface LimiterOptions {
  /** For secrets too long to guess, whose holders may send many requests at once. */
  readonly countsAfterwards?: boolean;
}

function refusalAfter({ msBeforeNext }: RateLimiterRes): TooManyAttempts {
  return new TooManyAttempts(Math.max(1, Math.ceil(msBeforeNext / 1000)));
}

/**
 * Counts in PostgreSQL, so that a limit holds across processes. Only failures count, and mostly
 * against one identity, so an office behind one address works on. Each `name` counts apart.
 */
export function createLimiter(
  { pool, vault }: Database,
  name: string,
  { countsAfterwards = false }: LimiterOptions = {},
): Limiter {
  const counter = (of: string, points: number): RateLimiterPostgres =>
    new RateLimiterPostgres({
      storeClient: pool,
      storeType: 'pool',
      tableName: 'failed_attempts',
      tableCreated: true,
      keyPrefix: `${name} ${of}`,
      points,
      duration: fiveMinutes,
    });
  const [perIdentity, perAddress] = [counter('identity', 10), counter('address', 300)];
  const keyOf = (text: string): string => vault.hash('sign-in', text).toString('base64url');

  return async ({ address, identity }, check) => {
    const [from, claim] = [keyOf(address), keyOf(`${address} ${identity}`)];
    if (countsAfterwards) {
      const counts = await Promise.all([perAddress.get(from), perIdentity.get(claim)]);
      const spent = counts.find((count) => count?.remainingPoints === 0);
      if (spent) throw refusalAfter(spent);
      const result = await check();
      if (!result) await Promise.all([perAddress.penalty(from), perIdentity.penalty(claim)]);
      return result;
    }
    try {
      // It is counted before it is checked, so that guesses sent together cannot outrun the count.
      await perAddress.consume(from);
      await perIdentity.consume(claim);
    } catch (refusal) {
      throw refusal instanceof RateLimiterRes ? refusalAfter(refusal) : refusal;
    }
    const result = await check();
    if (result) await Promise.all([perIdentity.delete(claim), perAddress.reward(from)]);
    return result;
  };
}

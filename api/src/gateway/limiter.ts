import { RateLimiterMemory } from 'rate-limiter-flexible';
import { HttpError } from '../http/errors.js';

const fiveMinutes = 5 * 60;

export class TooManyAttempts extends HttpError {
  constructor(readonly retryAfterSeconds: number) {
    super(429, 'Too many failed sign-ins. Try again in five minutes.');
  }
}

/** Runs `check` unless there have been too many failures. A result that is falsy is one more. */
export type Limiter = <Result>(
  attempt: { address: string; identity: string },
  check: () => Promise<Result>,
) => Promise<Result>;

/** Failures are counted afterwards, so that a partner may send many requests at once. */
export function createLimiter(): Limiter {
  const perIdentity = new RateLimiterMemory({ points: 10, duration: fiveMinutes });
  const perAddress = new RateLimiterMemory({ points: 300, duration: fiveMinutes });
  return async ({ address, identity }, check) => {
    const counters = [
      [perAddress, address],
      [perIdentity, `${address} ${identity}`],
    ] as const;
    for (const [counter, key] of counters) {
      const count = await counter.get(key);
      if (count?.remainingPoints === 0 && count.msBeforeNext > 0)
        throw new TooManyAttempts(Math.ceil(count.msBeforeNext / 1000));
    }
    const result = await check();
    if (!result) for (const [counter, key] of counters) await counter.penalty(key);
    return result;
  };
}

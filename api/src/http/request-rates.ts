import type { Request, RequestHandler, Response as Reply } from 'express';
import { RateLimiterMemory, type RateLimiterRes } from 'rate-limiter-flexible';
import type { Admit } from '../access/caller.js';
import { HttpError } from './errors.js';

export interface RequestsPerMinute {
  /** For each key, and each user. */
  readonly caller?: number;
  /** For each address, of the requests that are no key's or user's. */
  readonly address?: number;
}

class TooManyRequests extends HttpError {
  constructor(
    limit: string,
    private readonly seconds: number,
  ) {
    super(429, `Too many requests: ${limit}. Try again in ${seconds} s.`);
  }

  override addHeaders(reply: Reply): void {
    reply.set('Retry-After', `${this.seconds}`);
  }
}

type Count = (key: string) => Promise<unknown>;

function counter(points: number, whose: string): Count {
  const limiter = new RateLimiterMemory({ points, duration: 60 });
  const limit = `${whose} may make ${points.toLocaleString('en-US')} a minute`;
  return (key) =>
    limiter.consume(key).catch(({ msBeforeNext }: RateLimiterRes) => {
      throw new TooManyRequests(limit, Math.max(1, Math.ceil(msBeforeNext / 1000)));
    });
}

/**
 * Counts in this process's memory, so that a request costs the database nothing more. A stranger
 * who spends an address's requests does not stop the keys and users behind it.
 */
export class RequestRates {
  readonly #countCaller: Count;
  readonly #countAddress: Count;
  readonly #counted = new WeakSet<Request>();

  constructor({ caller = 120_000, address = 30_000 }: RequestsPerMinute = {}) {
    this.#countCaller = counter(caller, 'a key or a user');
    this.#countAddress = counter(address, 'an address');
  }

  /** Goes before the routes that admit no key or user. */
  readonly byAddress: RequestHandler = async (request, _reply, next) => {
    await this.#countStranger(request);
    next();
  };

  limiting(admit: Admit): Admit {
    return async (incoming, ...rest) => {
      const request = incoming as Request;
      const caller = await admit(request, ...rest).catch(async (refusal: unknown) => {
        await this.#countStranger(request);
        throw refusal;
      });
      if (request.res) request.res.locals.userId = caller.user.id;
      await this.#countCaller(caller.user.id);
      return caller;
    };
  }

  async #countStranger(request: Request): Promise<void> {
    if (this.#counted.has(request)) return;
    this.#counted.add(request);
    await this.#countAddress(request.ip ?? '');
  }
}

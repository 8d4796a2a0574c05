import type { RequestListener } from 'node:http';
import type { Logger } from '@fisc/exchange';
import express from 'express';
import { answerErrors, HttpError } from './http/errors.js';
import { healthRoutes } from './http/health.js';
import { Metrics, type MetricsOptions } from './http/metrics.js';

/** Health and metrics alone, for a worker. It loads none of the API. */
export function monitorApp(options: MetricsOptions & { logger: Logger }): RequestListener {
  return express()
    .disable('x-powered-by')
    .use(healthRoutes(options.database), new Metrics(options).route())
    .use(() => {
      throw new HttpError(404, 'A worker serves /livez, /readyz and /metrics.');
    })
    .use(answerErrors(options.logger));
}

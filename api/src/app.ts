import type { RequestListener } from 'node:http';
import type { JobQueue, Logger } from '@fisc/exchange';
import type { Clock } from '@fisc/ledger';
import compression from 'compression';
import express from 'express';
import { createAuth } from './access/auth.js';
import { createAdmit } from './access/caller.js';
import { sameOriginOnly } from './access/same-origin.js';
import { signInRoutes } from './access/sign-in.js';
import { templateRoute } from './agency/templates.js';
import { AuditLog } from './audit/audit-log.js';
import { auditedAdmit, auditing } from './audit/routes.js';
import { consoleRoutes } from './console/pages.js';
import { setUpRoutes } from './first-run/routes.js';
import { gatewayPaths } from './gateway/http-server.js';
import { gatewayRoutes } from './gateway/routes.js';
import { graphqlRoute } from './graphql/route.js';
import { startGraphql } from './graphql/server.js';
import { answerErrors, answerErrorsInText, HttpError } from './http/errors.js';
import { noStore, securityHeaders } from './http/headers.js';
import { healthRoutes } from './http/health.js';
import { Metrics, type MetricsOptions } from './http/metrics.js';
import { dropWhenStalled } from './http/stalls.js';
import { RequestRates, type RequestsPerMinute } from './http/request-rates.js';
import { logRequests } from './http/request-log.js';
import { inspectorRoute } from './inspector/route.js';
import { localityRoutes } from './localities/pull-routes.js';
import { outboundRoute } from './outbound/download.js';
import { portalRoutes } from './portal/routes.js';
import { sampleRoutes } from './programs/samples.js';
import { tableRoutes } from './programs/table-routes.js';
import { reconciliationRoute } from './reconciliation/download.js';
import { sealedFileRoute } from './sealed-files/download.js';
import { uploadRoute } from './transmissions/upload.js';

export interface DemoSignIn {
  readonly role: string;
  readonly email: string;
  readonly password: string;
}

export interface AppOptions extends MetricsOptions {
  readonly queue: JobQueue;
  readonly logger: Logger;
  readonly clock?: Clock;
  /** The console's static export. Without it, only the API is served. */
  readonly consoleFolder?: string;
  readonly requestsPerMinute?: RequestsPerMinute;
  /** Told to anyone who asks for `/demo`. */
  readonly demoSignIns?: readonly DemoSignIn[];
}

export interface App {
  readonly handler: RequestListener;
  stop(): Promise<void>;
}

export async function createApp(options: AppOptions): Promise<App> {
  const { database, queue, logger, clock, consoleFolder, publicUrl, demoSignIns = [] } = options;
  const auth = createAuth(database, publicUrl);
  const rates = new RequestRates(options.requestsPerMinute);
  const metrics = new Metrics(options);
  const admit = auditedAdmit(rates.limiting(createAdmit(database, auth, clock)), logger);
  const log = new AuditLog(database, clock);
  const graphql = await startGraphql(logger, log);

  const app = express()
    .set('trust proxy', options.trustedProxies ?? false)
    .use(logRequests(logger, metrics), dropWhenStalled, auditing(log))
    .use(securityHeaders(publicUrl), sameOriginOnly(publicUrl))
    .use([...gatewayPaths, '/demo', '/auth', '/onespot'], rates.byAddress)
    // The gateway's answers state their exact length, so they come before compression.
    .use(gatewayRoutes(options), compression())
    .use(['/demo', '/auth', '/graphql', '/downloads'], noStore)
    .use(healthRoutes(database), metrics.route())
    .get('/demo', (_request, reply) => void reply.json(demoSignIns))
    .use(signInRoutes(auth, options), setUpRoutes(auth, options))
    .use(graphqlRoute(graphql, { admit, queue, logger }))
    .use(uploadRoute(admit, queue))
    .use(portalRoutes(admit, queue))
    .use(inspectorRoute(admit))
    .use(templateRoute(admit))
    .use(sampleRoutes(admit), tableRoutes(admit))
    .use(localityRoutes(database, clock))
    .use(outboundRoute(admit))
    .use(sealedFileRoute(admit))
    .use(reconciliationRoute(admit));
  app.use(rates.byAddress);
  if (consoleFolder) app.use(consoleRoutes(consoleFolder));
  app.use(() => {
    throw new HttpError(404, 'There is nothing at this address.');
  });
  app.use(gatewayPaths, answerErrorsInText(logger));
  app.use(answerErrors(logger));

  return { handler: app, stop: () => graphql.stop() };
}

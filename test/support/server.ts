import { once } from 'node:events';
import { createServer } from 'node:http';
import { addApiKey, createApp, prepareForGateway } from '@fisc/api';
import { createAgency, createLogger, startQueue, startWorker } from '@fisc/exchange';
import { newDatabase } from './database.js';

/** A logger that keeps its errors, so that a test can read them and none goes unnoticed. */
function keptLogger(logs) {
  const logger = createLogger();
  logger.level = 'silent';
  logger.error = (...parts) => void logs.push(JSON.stringify(parts));
  return logger;
}

/** An outside system, or with a cookie among its headers, a browser. */
export function clientOf(url, headers = {}, logs = []) {
  const request = (path, init = {}) =>
    fetch(new URL(path, url), { ...init, headers: { ...headers, ...init.headers } });

  const post = (path, body, more) =>
    request(path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...more },
      body: JSON.stringify(body),
    });

  /** The whole answer, with its errors. */
  async function ask(query, variables) {
    const response = await post('/graphql', { query, variables });
    return { status: response.status, ...(await response.json()) };
  }

  /** The data of an answer that must have no errors. */
  async function query(text, variables) {
    const { data, errors } = await ask(text, variables);
    if (errors) throw new Error([JSON.stringify(errors), ...logs.slice(-1)].join('\n'));
    return data;
  }

  const send = (fileName, body, program) =>
    request(`/uploads?${new URLSearchParams({ fileName, ...(program && { program }) })}`, {
      method: 'POST',
      body,
    });

  return { headers, request, post, ask, query, send };
}

/**
 * The whole app on a free loopback port, over a new database unless one is given. Its options are
 * those of `createApp`, and `worker: false` leaves uploads in the queue.
 */
export async function startServer({ worker = true, logger: given, ...options } = {}) {
  const database = options.database ?? (await newDatabase());
  const logs = [];
  const logger = given ?? keptLogger(logs);
  const queue = await startQueue(database, logger);
  const running = worker ? await startWorker(database, queue, logger, options.clock) : undefined;
  const app = await createApp({ database, queue, logger, ...options });
  const server = createServer(app.handler).listen(0, '127.0.0.1');
  prepareForGateway(server);
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;

  return {
    url,
    handler: app.handler,
    database,
    queue,
    logger,
    logs,
    addAgency: (code, programs = ['mo-txp']) =>
      createAgency(
        database,
        { code, programs, timeZone: 'America/Chicago' },
        { author: { id: 'test', name: 'Test' }, clock: options.clock },
      ),
    /** A client with a new key of its own. */
    async clientFor(agency, role, name) {
      const key = await addApiKey(database, agency, { role, name });
      return clientOf(url, { authorization: `Bearer ${key}` }, logs);
    },
    async stop() {
      server.close().closeAllConnections();
      await app.stop();
      await running?.stop();
      await queue.stop();
      await database.close();
    },
  };
}

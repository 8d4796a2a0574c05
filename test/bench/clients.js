import { readdirSync, readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { performance } from 'node:perf_hooks';
import { text } from 'node:stream/consumers';
import { parse, print, separateOperations } from 'graphql';

/** The console's own queries, by name, read from its source. */
export function consoleQueries() {
  const folder = new URL('../../web/src/', import.meta.url);
  const definitions = readdirSync(folder, { recursive: true })
    .filter((path) => /\.tsx?$/.test(path) && !path.startsWith('generated'))
    .flatMap((path) => [
      ...readFileSync(new URL(path, folder), 'utf8').matchAll(/graphql\(`(.*?)`/gs),
    ]);
  const operations = separateOperations(parse(definitions.map(([, source]) => source).join('\n')));
  return (name) => print(operations[name]);
}

/** One caller, on a connection of its own. Node's `fetch` would take too much of the two cores. */
export function clientOf(url, key) {
  const agent = new Agent({ keepAlive: true });
  const authorization = `Bearer ${key}`;
  const post = (path, body, type) =>
    new Promise((resolve, reject) => {
      const options = { method: 'POST', agent, headers: { authorization, 'content-type': type } };
      request(new URL(path, url), options, (reply) => resolve(text(reply).then(JSON.parse)))
        .on('error', reject)
        .end(body);
    });
  return {
    upload: (bytes) => post('/uploads?fileName=bench.ach', bytes, 'application/octet-stream'),
    async ask(query, variables) {
      const body = JSON.stringify({ query, variables });
      const { data, errors } = await post('/graphql', body, 'application/json');
      if (errors) throw new Error(errors[0].message);
      return data;
    },
    close: () => agent.destroy(),
  };
}

/** Each client asks again as soon as it is answered, while `goOn` says so. Gives milliseconds. */
export async function p95(clients, ask, goOn) {
  const times = [];
  await Promise.all(
    clients.map(async (client) => {
      while (goOn(times.length)) {
        const start = performance.now();
        await ask(client);
        times.push(performance.now() - start);
      }
    }),
  );
  return times.sort((a, b) => a - b)[Math.ceil(0.95 * times.length) - 1];
}

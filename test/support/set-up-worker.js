// Runs once in each of Jest's workers, before its first test file.
import { writeSync } from 'node:fs';
import { register } from 'node:module';
import { setInterval } from 'node:timers';

// The libraries then run as they do under `fisc`.
process.env.NODE_ENV = 'production';
process.setSourceMapsEnabled(true);
register('./typescript-hooks.js', import.meta.url);

// The light runner has no time limit of its own, so a test that hangs would hang the run.
const patienceMs = 5 * 60 * 1000;
let last;
setInterval(() => {
  const { testPath, currentTestName } = globalThis.expect.getState();
  const place = `${testPath}, at "${currentTestName}"`;
  if (place === last) {
    writeSync(2, `No test has ended for five minutes: ${place}\n`);
    process.exit(1);
  }
  last = place;
}, patienceMs).unref();

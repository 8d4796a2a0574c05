import { wholeNumber } from '../files/flags.js';
import { UsageError } from '../usage-error.js';

/** What the environment sets for a server or a worker. See docs/operations.md. */
export interface Tuning {
  /** How long work in hand may go on after a signal to stop. */
  readonly stopMs: number;
  readonly workerMegabytes?: number;
  readonly metricsToken?: string;
  readonly requestsPerMinute: { readonly caller?: number; readonly address?: number };
}

const shortestToken = 16;

function numberIn(name: string, least: number, most: number): number | undefined {
  const text = process.env[name];
  return text ? wholeNumber(name, text, least, most) : undefined;
}

export function readTuning(): Tuning {
  const metricsToken = process.env.FISC_METRICS_TOKEN || undefined;
  if (metricsToken && (metricsToken.length < shortestToken || /\s/.test(metricsToken)))
    throw new UsageError(
      `FISC_METRICS_TOKEN takes ${shortestToken} characters or more, and no space.`,
    );
  return {
    stopMs: (numberIn('FISC_STOP_SECONDS', 0, 3_600) ?? 20) * 1000,
    workerMegabytes: numberIn('FISC_WORKER_MEMORY', 96, 1_000_000),
    metricsToken,
    requestsPerMinute: {
      caller: numberIn('FISC_CALLER_RATE', 1, 1e9),
      address: numberIn('FISC_ADDRESS_RATE', 1, 1e9),
    },
  };
}

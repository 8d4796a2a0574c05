import { destination, pino, type Logger } from 'pino';

export type { Logger };

/** An error's other fields may hold a row or a request, and with it a TIN, so they are left out. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  return { type: error.name, message: error.message, stack: error.stack };
}

/** JSON lines on standard error. */
export function createLogger(level: string = process.env.FISC_LOG_LEVEL ?? 'info'): Logger {
  return pino({ level, serializers: { err: describeError } }, destination({ fd: 2, sync: true }));
}

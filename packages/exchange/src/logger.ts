import { destination, pino, type Logger } from 'pino';
import { currentRequestId } from './jobs/request-id.js';

export type { Logger };

/** A database error may quote the values of its statement, so long numbers are left out. */
export function withoutLongNumbers(text: string): string {
  return text.replace(/\d(?:[ -]?\d){5,}/g, '[number]');
}

/** An error's other fields may hold a row or a request, and with it a TIN, so they are left out. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: withoutLongNumbers(String(error)) };
  const [message, stack] = [error.message, error.stack ?? ''].map(withoutLongNumbers);
  return { type: error.name, message, stack };
}

/** JSON lines on standard error. Those written while a request is served have its id. */
export function createLogger(level: string = process.env.FISC_LOG_LEVEL ?? 'info'): Logger {
  const mixin = (): object => ({ requestId: currentRequestId() });
  return pino(
    { level, mixin, serializers: { err: describeError } },
    destination({ fd: 2, sync: true }),
  );
}

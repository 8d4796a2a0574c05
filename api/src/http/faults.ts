import { currentRequestId, withoutLongNumbers, type Logger } from '@fisc/exchange';
import { newRequestId } from './request-log.js';

/** Logs an unexpected error, and gives the only words about it that the caller may be told. */
export function reportFault(error: unknown, logger: Logger): string {
  const requestId = currentRequestId() ?? newRequestId();
  const fault = withoutLongNumbers((error instanceof Error && error.stack) || String(error));
  logger.error({ requestId, fault }, 'A request failed');
  return `Fisc could not finish this request. The server's log tells why, under ${requestId}.`;
}

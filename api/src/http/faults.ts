import { randomUUID } from 'node:crypto';
import type { Logger } from '@fisc/exchange';

/** A database error may quote the values of its statement, so long numbers are left out. */
function withoutLongNumbers(text: string): string {
  return text.replace(/\d(?:[ -]?\d){5,}/g, '[number]');
}

/** Logs an unexpected error, and gives the only words about it that the caller may be told. */
export function reportFault(error: unknown, logger: Logger): string {
  const reference = randomUUID().slice(0, 8);
  const fault = withoutLongNumbers((error instanceof Error && error.stack) || String(error));
  logger.error({ reference, fault }, 'A request failed');
  return `Fisc could not finish this request. The server's log tells why, under ${reference}.`;
}

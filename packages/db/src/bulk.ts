import { randomUUID } from 'node:crypto';
import pg from 'pg';

// Prisma copies each parameter through JSON twice, has no COPY, and does not lend out a
// transaction's connection. So bulky data waits here while a ticket for it goes through Prisma.

const waiting = new Map<unknown, Uint8Array>();

/**
 * Runs a raw statement that has the ticket for a parameter. The bytes are its value as a `bytea`,
 * or the rows of a `COPY … FROM STDIN`.
 */
export async function withBulk<T>(
  bytes: Uint8Array,
  run: (ticket: string) => PromiseLike<T>,
): Promise<T> {
  const ticket = randomUUID();
  waiting.set(ticket, bytes);
  try {
    return await run(ticket);
  } finally {
    waiting.delete(ticket);
  }
}

interface CopyConnection extends pg.Connection {
  sendCopyFromChunk(rows: Uint8Array): void;
  endCopyFrom(): void;
}

/** The rows go without waiting to be asked for, so the server takes them while we make more. */
function copyIn(text: string, rows: Uint8Array, send: Send): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const query = new pg.Query(text, (error, result) => (error ? reject(error) : resolve(result)));
    const submit = (connection: CopyConnection): void => {
      connection.query(text);
      connection.sendCopyFromChunk(rows);
      connection.endCopyFrom();
    };
    void send(Object.assign(query, { submit, handleCopyInResponse: () => undefined }));
  });
}

type Send = (...args: unknown[]) => Promise<unknown>;

/** Sends a query, with the bytes in the place of any ticket. */
export function sendWithBulk(send: Send, args: unknown[]): Promise<unknown> {
  const query = args[0] as Partial<pg.QueryConfig<unknown[]>>;
  const ticket = waiting.size > 0 ? query.values?.find((value) => waiting.has(value)) : undefined;
  const bytes = waiting.get(ticket);
  if (!bytes) return send(...args);
  if (query.text?.startsWith('COPY ')) return copyIn(query.text, bytes, send);
  const values = query.values?.map((value) => (value === ticket ? bytes : value));
  return send({ ...query, values });
}

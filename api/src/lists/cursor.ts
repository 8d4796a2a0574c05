import { z } from 'zod';
import { clientError } from '../graphql/errors.js';
import type { AnyRow } from '../graphql/models.js';

/** Rows sort by one column that is never null, and then by id in the same direction. */
export interface Sort {
  readonly column: string;
  readonly direction: 'asc' | 'desc';
}

const bigint = z
  .string()
  .regex(/^-?\d{1,18}$/)
  .transform(BigInt);

const sortValue = z.union([
  z.strictObject({ number: bigint }).transform(({ number }) => number),
  z.strictObject({ time: z.iso.datetime() }).transform(({ time }) => new Date(time)),
  z.string().regex(/^[^\0\p{Cs}]*$/u),
]);

const position = z.tuple([z.string(), sortValue, bigint]);

function tagged(value: unknown): unknown {
  if (typeof value === 'bigint') return { number: `${value}` };
  return value instanceof Date ? { time: value } : value;
}

/** A cursor holds its row's place in the order, so it stays good whatever happens to the row. */
export function writeCursor(row: AnyRow, { column, direction }: Sort): string {
  const place = [`${column} ${direction}`, tagged(row[column]), String(row.id)];
  return Buffer.from(JSON.stringify(place)).toString('base64url');
}

function decode(cursor: string): z.output<typeof position> | undefined {
  try {
    return position.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    return undefined;
  }
}

export interface Cursor {
  readonly value: unknown;
  readonly id: bigint;
}

export function readCursor(cursor: string, { column, direction }: Sort): Cursor {
  const place = decode(cursor);
  if (place?.[0] === `${column} ${direction}`) return { value: place[1], id: place[2] };
  throw clientError('BAD_USER_INPUT', '`after` is not a cursor of this list in this order.');
}

/** The condition for the rows that follow a cursor. */
export function rowsAfter({ value, id }: Cursor, { column, direction }: Sort): object {
  const [beyond, atOrBeyond] = direction === 'asc' ? ['gt', 'gte'] : ['lt', 'lte'];
  // The first condition lets an index start at the right place.
  return {
    [column]: { [atOrBeyond]: value },
    OR: [{ [column]: { [beyond]: value } }, { id: { [beyond]: id } }],
  };
}

export function orderBy({ column, direction }: Sort): object[] {
  return [...new Set([column, 'id'])].map((each) => ({ [each]: direction }));
}

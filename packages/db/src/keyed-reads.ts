import pg from 'pg';
import { Prisma } from './generated/prisma/client.js';

// Most of what an answer reads is rows by their keys, and Prisma takes several times as long over
// that as PostgreSQL does. So for the tables that every screen reads, those go straight to pg.

/** Their tables and columns are named as they are, in snake case, and hold no arrays. */
const keyedModels: readonly Prisma.ModelName[] = [
  'Account',
  'Action',
  'Application',
  'Customer',
  'Enrolment',
  'Entry',
  'JointHolder',
  'Payment',
  'Period',
  'Remittance',
  'TaxReturn',
  'TaxType',
];

type Row = Record<string, unknown>;

export type KeyedRead = (column: string, keys: readonly (bigint | number)[]) => Promise<Row[]>;

const { builtins } = pg.types;

/** Where pg's own values differ from Prisma's. */
const parsers = new Map<number, (text: string) => unknown>([
  [builtins.INT8, BigInt],
  [builtins.DATE, (text) => new Date(text)],
  [builtins.BYTEA, (text) => new Uint8Array(Buffer.from(text.slice(2), 'hex'))],
]);

const types = {
  getTypeParser: (oid: number): unknown => parsers.get(oid) ?? pg.types.getTypeParser(oid),
} as pg.CustomTypesConfig;

const inSnakeCase = (name: string): string =>
  `"${name.replace(/(?<=.)[A-Z]/g, '_$&').toLowerCase()}"`;

/** By model, reads of an agency's rows that have one of some keys in a column, oldest first. */
export function keyedReads(pool: pg.Pool, agencyId: number): ReadonlyMap<string, KeyedRead> {
  function readOf(model: Prisma.ModelName): KeyedRead {
    const fields = Object.keys(Prisma[`${model}ScalarFieldEnum`]);
    const columns = fields.map((field) => `${inSnakeCase(field)} AS "${field}"`).join(', ');
    const select = `SELECT ${columns} FROM ${inSnakeCase(model)} WHERE agency_id = $1`;
    return async (column, keys) => {
      if (!fields.includes(column)) throw new Error(`${model} has no column ${column}.`);
      const text = `${select} AND ${inSnakeCase(column)} = ANY ($2::bigint[]) ORDER BY id`;
      return (await pool.query<Row>({ text, values: [agencyId, `{${keys.join()}}`], types })).rows;
    };
  }
  return new Map(keyedModels.map((model) => [model, readOf(model)]));
}

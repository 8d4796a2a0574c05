/** Each record's fields, in the order of the standard. */
import type { IsoDate } from '../values/dates.js';
import type { Fields } from './fields.js';

export interface FileHeader {
  readonly createdOn: IsoDate;
  /** What tells this file from the sender's others. */
  readonly identifiers: readonly string[];
}

export function fileHeader(fields: Fields): FileHeader {
  const sender = fields.text('Sender identification');
  const receiver = fields.text('Receiver identification', 'sensitive');
  const createdOn = fields.date('File creation date');
  const createdAt = fields.text('File creation time');
  const number = fields.text('File identification number');
  for (const name of ['Physical record length', 'Block size', 'Version number']) fields.text(name);
  return { createdOn, identifiers: [sender, receiver, createdOn, createdAt, number] };
}

// prettier-ignore
const statuses = { '': 'update', 1: 'update', 2: 'deletion', 3: 'correction', 4: 'test' } as const;

export interface GroupHeader {
  readonly status: (typeof statuses)[keyof typeof statuses];
  readonly date: IsoDate;
  readonly currency: string;
  /** Null if the bank does not say. */
  readonly isFinal: boolean | null;
}

const currency = (fields: Fields): string =>
  fields.matching('Currency code', /^([A-Z]{3})?$/i, 'three letters, as in USD').toUpperCase();

export function groupHeader(fields: Fields): GroupHeader {
  fields.text('Ultimate receiver identification', 'sensitive');
  fields.text('Originator identification');
  const status = fields.matching(
    'Group status',
    /^[1-4]?$/,
    '1, 2, 3 or 4',
  ) as keyof typeof statuses;
  const date = fields.date('As-of date');
  fields.text('As-of time');
  const code = currency(fields);
  const modifier = fields.matching('As-of date modifier', /^[1-4]?$/, '1, 2, 3 or 4');
  const isFinal = modifier === '' ? null : modifier === '2' || modifier === '4';
  return { status: statuses[status], date, currency: code || 'USD', isFinal };
}

interface Value {
  readonly valueDate: IsoDate | null;
  readonly time: string | null;
}

/** The funds type says how many more fields follow. None of them counts in a control total. */
function funds(fields: Fields): Value {
  const type = fields
    .matching('Funds type', /^[012SVDZ]?$/i, '0, 1, 2, S, V, D or Z')
    .toUpperCase();
  if (type === 'V')
    return { valueDate: fields.date('Value date'), time: fields.time('Value time') };
  const count = type === 'D' ? fields.count('Number of distributions') * 2 : type === 'S' ? 3 : 0;
  for (let index = 0; index < count && !fields.isDone; index++) fields.amount('Availability', true);
  return { valueDate: null, time: null };
}

export interface AccountHeader {
  readonly accountNumber: string;
  /** Empty for the group's. */
  readonly currency: string;
  /** Balances and totals, each with its type code. */
  readonly summaries: readonly (readonly [string, bigint])[];
}

export function accountHeader(fields: Fields): AccountHeader {
  const accountNumber = fields.matching(
    'Account number',
    /^[ -~]{1,40}$/,
    'up to 40 characters',
    'sensitive',
  );
  const header = { accountNumber, currency: currency(fields), summaries: [] as [string, bigint][] };
  while (!fields.isDone) {
    const code = fields.matching('Type code', /^(\d{3})?$/, 'three digits');
    const amount = fields.amount('Amount', true);
    fields.text('Item count');
    funds(fields);
    if (amount !== null) header.summaries.push([code, amount]);
  }
  return header;
}

export interface Detail extends Value {
  readonly code: string;
  readonly amount: bigint;
  readonly bankReference: string;
  readonly text: readonly string[];
}

export function detail(fields: Fields): Detail {
  const code = fields.matching('Type code', /^\d{3}$/, 'three digits');
  const amount = fields.amount('Amount') ?? 0n;
  const { valueDate, time } = funds(fields);
  const bankReference = fields.text('Bank reference');
  fields.text('Customer reference');
  return { code, amount, valueDate, time, bankReference, text: fields.rest() };
}

/** The names of a trailer's fields: its control total, and then its counts. */
// prettier-ignore
export const trailers = {
  '49': ['Account control total', 'Number of records'],
  '98': ['Group control total',   'Number of accounts', 'Number of records'],
  '99': ['File control total',    'Number of groups',   'Number of records'],
} as const;

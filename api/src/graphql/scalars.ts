import { fromDateColumn, type IsoDate } from '@fisc/db';
import { parseDollars, toDollars } from '@fisc/ledger';
import { z } from 'zod';
import { builder } from './builder.js';
import { clientError } from './errors.js';

export const dateAdvice = 'Give a real date from 1900 to 2199, as in "2026-01-31".';

export const isoDate = z.iso.date(dateAdvice).regex(/^(19|20|21)/, dateAdvice);

builder.scalarType('Money', {
  description: 'Dollars and cents in a string, such as `"1200.00"` or `"-0.50"`.',
  serialize: toDollars,
  parseValue(value): bigint {
    const cents = typeof value === 'string' ? parseDollars(value) : null;
    if (cents !== null) return cents;
    throw clientError('BAD_USER_INPUT', 'Give dollars and cents in a string, as in "1200.00".');
  },
});

builder.scalarType('Date', {
  description: 'A calendar date in the agency\'s time zone, such as `"2026-01-31"`.',
  serialize: (date) => (typeof date === 'string' ? date : fromDateColumn(date)),
  parseValue(value): IsoDate {
    const { data } = isoDate.safeParse(value);
    if (data) return data;
    throw clientError('BAD_USER_INPUT', dateAdvice);
  },
});

builder.scalarType('DateTime', {
  description: 'A moment in UTC, such as `"2026-01-31T16:00:00.000Z"`.',
  serialize: (moment) => moment.toISOString(),
});

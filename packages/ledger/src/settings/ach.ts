import { z } from 'zod';
import * as input from '../actions/inputs.js';
import { routingNumber } from '../remittances/bank-details.js';

/** The widths are those of the fields that they fill in a NACHA file. */
export const originatorNames = z.object({
  bankRoutingNumber: routingNumber,
  bankName: input.text(23),
  companyName: input.text(16),
  companyId: z
    .string()
    .trim()
    .toUpperCase()
    .regex(/^[\dA-Z]{9,10}$/, 'Give the nine or ten letters and digits that the bank assigned.'),
});

export const achOriginator = originatorNames.extend({
  offsetAccount: z.object({ sealed: z.base64(), lastFour: z.string().max(4) }).nullish(),
});

const daysAhead = z.int().min(1, 'Allow at least one day.').max(366, 'Allow at most 366 days.');

export const timeOfDay = z.iso.time({ precision: -1, error: 'Give a time such as 20:00.' });

/** A wire that arrives later counts as paid on the next business day. */
export const wireCutOff = z.object({ time: timeOfDay, zone: input.timeZone });

export const debitRules = z.object({
  /** On the banking day before a debit settles. */
  cutOffTime: timeOfDay,
  cutOffZone: input.timeZone,
  daysAheadForBusinesses: daysAhead,
  daysAheadForIndividuals: daysAhead,
  /** Banking days from a prenote to the first debit. */
  prenoteWait: z.int().min(1, 'Wait at least one day.').max(30, 'Wait at most 30 days.'),
});

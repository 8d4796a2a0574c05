import { z } from 'zod';
import * as input from '../actions/inputs.js';

export const weekdays = [
  'SUNDAY',
  'MONDAY',
  'TUESDAY',
  'WEDNESDAY',
  'THURSDAY',
  'FRIDAY',
  'SATURDAY',
] as const;

const dayOfMonth = 'Give days from 1 to 31.';

const expectation = z
  .object({
    program: input.text(100),
    days: z.enum(['BANKING_DAYS', 'WEEKDAYS', 'DAYS_OF_MONTH']),
    weekdays: z.array(z.enum(weekdays)).max(7).nullish(),
    daysOfMonth: z.array(z.int().min(1, dayOfMonth).max(31, dayOfMonth)).max(31).nullish(),
    /** On the agency's clock. */
    dueBy: z.iso.time({ precision: -1, error: 'Give a time such as 09:30 or 16:00.' }),
  })
  .refine(({ days, weekdays: named }) => days !== 'WEEKDAYS' || named?.length, {
    path: ['weekdays'],
    error: 'Choose a day.',
  })
  .refine(({ days, daysOfMonth }) => days !== 'DAYS_OF_MONTH' || daysOfMonth?.length, {
    path: ['daysOfMonth'],
    error: 'Choose a day.',
  });

/** That one file of a program is due on certain days. */
export type Expectation = z.infer<typeof expectation>;

export const expectedFiles = z.object({ files: z.array(expectation).max(200) });

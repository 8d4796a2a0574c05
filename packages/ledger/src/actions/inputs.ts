import { z } from 'zod';
import { dateAt } from '../calendar/dates.js';
import { largestAmount } from '../money/cents.js';
import { Refusal } from './refusal.js';

// The parts that inputs are made of.

export const id = z.bigint();

export const date = z.iso
  .date('Give a real date.')
  .refine((day) => day >= '1900' && day < '2200', 'Give a date from 1900 to 2199.');

export const signedCents = z
  .bigint()
  .min(-largestAmount, 'The amount is too large.')
  .max(largestAmount, 'The amount is too large.');

export const cents = signedCents.min(1n, 'The amount must be more than zero.');

export function text(longest: number): z.ZodString {
  return z
    .string()
    .trim()
    .min(1, 'This must not be blank.')
    .max(longest, `Use at most ${longest} characters.`)
    .regex(/^(?:[^\p{Cc}\p{Cs}]|[\n\t])*$/u, 'Remove the control characters.');
}

export const tin = z
  .string()
  .transform((value) => value.replace(/[\s-]/g, ''))
  .pipe(z.string().regex(/^\d{9}$/, 'A TIN has nine digits.'));

export const accountNumber = text(40);

function isTimeZone(name: string): boolean {
  try {
    return Boolean(dateAt(new Date(0), name));
  } catch {
    return false;
  }
}

export const timeZone = z.string().refine(isTimeZone, 'Give a time zone such as America/Chicago.');

export function refuseIfFuture({ today }: { today: string }, day: string, field: string): void {
  if (day > today) throw new Refusal('INVALID_INPUT', 'This date is in the future.', field);
}

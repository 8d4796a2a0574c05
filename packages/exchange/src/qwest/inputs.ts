import { z } from 'zod';

/** Text for an element of X12, which has no way to escape a delimiter. */
export function elementText(longest: number): z.ZodString {
  return z
    .string()
    .trim()
    .min(1, 'This must not be blank.')
    .max(longest, `Use at most ${longest} characters.`)
    .regex(/^[ -{}~]*$/, 'Use plain ASCII on one line, with no vertical bar.');
}

type Given<Item extends z.ZodType> = z.ZodOptional<z.ZodNullable<z.ZodArray<Item>>>;

/** A list that is left out is empty. */
export function listUpTo<Item extends z.ZodType>(
  most: number,
  item: Item,
): z.ZodPipe<Given<Item>, z.ZodTransform<z.output<Item>[], z.output<Given<Item>>>> {
  return z
    .array(item)
    .max(most, `Give at most ${most}.`)
    .nullish()
    .transform((items) => items ?? []);
}

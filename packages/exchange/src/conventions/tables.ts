/**
 * A form has rows, in which an empty field is null. A convention and a program's settings have
 * records, and leave an empty field out. These lead from the one to the other, and a fault back.
 */
import { Refusal } from '@fisc/ledger';
import { z } from 'zod';

export function withoutBlanks(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutBlanks);
  if (typeof value !== 'object' || value === null) return value;
  const isBlank = (part: unknown): boolean =>
    part == null || (Array.isArray(part) && part.length === 0);
  const filled = Object.entries(value).filter(([, part]) => !isBlank(part));
  return Object.fromEntries(filled.map(([name, part]) => [name, withoutBlanks(part)]));
}

export function slugOf(name: string): string {
  const letters = name
    .normalize('NFKD')
    .replace(/[\p{M}'’]/gu, '')
    .toLowerCase();
  return letters
    .split(/[^a-z\d]+/)
    .filter(Boolean)
    .join('-');
}

export const slugName = z
  .string()
  .trim()
  .max(100, 'Use at most 100 characters.')
  .regex(/^\P{C}*$/u, 'Write one line of text.')
  .refine(
    (name) => /^[a-z].{0,39}$/.test(slugOf(name)),
    'Start with a letter, and use at most 40 characters.',
  );

/** Rows, of which no two may have the same `key`. */
export function rows<Row extends z.ZodType<Record<Key, string>>, Key extends string>(
  row: Row,
  key: Key,
): z.ZodArray<Row> {
  return z
    .array(row)
    .max(1000, 'Give at most 1,000 rows.')
    .superRefine((all, context) => {
      const keys = all.map((each) => each[key]);
      const index = keys.findIndex((each, at) => keys.indexOf(each) < at);
      if (index >= 0)
        context.addIssue({ code: 'custom', path: [index, key], message: 'This is listed twice.' });
    });
}

const bankAccountRow = z.object({
  name: slugName.transform(slugOf),
  routing: z.string().nullish(),
  account: z.string().nullish(),
});

export const bankAccountRows = rows(bankAccountRow, 'name');

export function bankAccountsOf(given: z.output<typeof bankAccountRows>): object {
  return Object.fromEntries(
    given.map(({ name, routing, account }) => [
      name,
      routing || account ? { routing: routing ?? '', account: account ?? '' } : null,
    ]),
  );
}

/** The place of each record's entry among its rows, as in `bankAccounts.main` → `bankAccounts.0`. */
export type Places = readonly (readonly [inRecord: string, inRows: string])[];

export function placesOf(record: string, keys: readonly string[], field = ''): Places {
  return keys.map((key, index) => [`${record}.${key}`, `${record}.${index}${field}`]);
}

/** @param path As a program writes it: `taxTypeCodes[2].code`. */
export function refusalAt(path: string, message: string, places: Places, under = ''): Refusal {
  const dotted = path.replace(/\["?(.*?)"?\]/g, '.$1');
  const [from = '', to = ''] = places.find(([start]) => `${dotted}.`.startsWith(`${start}.`)) ?? [];
  return new Refusal('INVALID_INPUT', message, `${under}${to}${dotted.slice(from.length)}` || null);
}

/** The tables that a convention gives and an agency's settings may change. */
import { isRoutingNumber, suggest } from '@fisc/formats';
import type { z } from 'zod';
import type { Zod } from '../settings/schema.js';
import { keyOf, type AmountType, type BankAccount, type TaxTypeCode } from './convention.js';

export const words = (zod: Zod, limit = 100): z.ZodString =>
  zod
    .string()
    .trim()
    .min(1, 'Fill this in.')
    .max(limit)
    .regex(/^\P{C}*$/u, 'Write one line of text.');

export const slug = (zod: Zod): z.ZodString =>
  zod
    .string()
    .max(40)
    .regex(
      /^[a-z][a-z\d]*(-[a-z\d]+)*$/,
      'Write small letters, digits and hyphens, as in motor-fuel.',
    );

export const code = (zod: Zod, limit = 15): z.ZodString =>
  zod
    .string()
    .trim()
    .toUpperCase()
    .regex(new RegExp(`^[A-Z\\d]{1,${limit}}$`), `Write 1 to ${limit} letters or digits.`);

export function bankAccount(zod: Zod): z.ZodType<BankAccount | null> {
  const routing = zod
    .string()
    .trim()
    .refine(isRoutingNumber, 'Write nine digits with a valid check digit.');
  const account = zod
    .string()
    .trim()
    .regex(/^[ -~]{1,17}$/, 'Write 1 to 17 characters.');
  return zod.strictObject({ routing, account }).nullable();
}

/** Refuses the second of two entries of a list that have one key. */
export function distinct<Entry>(
  key: (entry: Entry) => string,
  field: string,
): (entries: Entry[], context: z.RefinementCtx) => void {
  return (entries, context) => {
    const keys = entries.map(key);
    const index = keys.findIndex((each, at) => keys.indexOf(each) < at);
    if (index >= 0)
      context.addIssue({ code: 'custom', path: [index, field], message: 'This is listed twice.' });
  };
}

export function amountTypes(zod: Zod): z.ZodType<AmountType[]> {
  const type = zod.strictObject({
    code: code(zod, 5),
    label: words(zod),
    key: zod
      .string()
      .regex(/^[A-Za-z\d]{1,30}$/, 'Write letters and digits.')
      .optional(),
    also: zod.array(code(zod, 5)).max(5).optional(),
    subtracts: zod.boolean().optional(),
  });
  return zod
    .array(type)
    .max(10)
    .superRefine(distinct<AmountType>(keyOf, 'key'))
    .refine(
      (types) => types.some(({ subtracts }) => !subtracts),
      'Give an amount that is not subtracted.',
    );
}

export function taxTypeCodes(zod: Zod): z.ZodType<TaxTypeCode[]> {
  const entry = zod.strictObject({
    code: code(zod),
    name: words(zod),
    taxType: slug(zod),
    paymentType: zod.enum(['return', 'estimated', 'bill']).optional(),
    bankAccount: slug(zod).optional(),
    amountTypes: amountTypes(zod).optional(),
    entryIdPrefix: code(zod, 14).optional(),
    form: words(zod, 20).optional(),
  });
  return zod
    .array(entry)
    .min(1, 'Give at least one tax type code.')
    .max(1000)
    .superRefine(distinct<TaxTypeCode>((each) => each.code, 'code'));
}

/** What is wrong, and the path to it. */
export type Flaw = readonly [path: (string | number)[], message: string];

/** What a table of codes must agree with in the rest of its convention. */
export function* tableFlaws(
  codes: readonly TaxTypeCode[],
  accounts: readonly string[],
  hasTaxTypeElement: boolean,
): Generator<Flaw> {
  if (!hasTaxTypeElement && codes.length > 1) {
    yield [[1], 'With no tax-type element, there is one code, which every payment has.'];
  }
  for (const [index, { bankAccount: name }] of codes.entries()) {
    if (name === undefined || accounts.includes(name)) continue;
    const advice = accounts.length > 0 ? suggest(name, accounts) : 'Add it to bankAccounts.';
    yield [[index, 'bankAccount'], `There is no such bank account. ${advice}`];
  }
}

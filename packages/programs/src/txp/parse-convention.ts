import type { z } from 'zod';
import { loadZod, type Zod } from '../settings/schema.js';
import { conventionFlaws } from './convention-flaws.js';
import { elementRoles, type TxpConvention } from './convention.js';
import { maskSyntax } from './id-mask.js';
import {
  amountTypes,
  bankAccount,
  code,
  slug,
  taxTypeCodes,
  words,
  type Flaw,
} from './table-schemas.js';

export interface ConventionProblem {
  /** Such as `taxTypeCodes[2].taxType`. Empty for the convention as a whole. */
  readonly path: string;
  readonly message: string;
}

export class ConventionError extends Error {
  constructor(readonly problems: readonly ConventionProblem[]) {
    const lines = problems.map(({ path, message }) => `  ${path && `${path}: `}${message}`);
    super(['The convention is not valid.', ...lines].join('\n'));
  }
}

function schemaOf(zod: Zod): z.ZodType<TxpConvention> {
  const flag = zod.boolean().optional();
  const text = (limit: number): z.ZodString =>
    zod
      .string()
      .toUpperCase()
      .max(limit)
      .regex(/^[A-Z\d .-]*$/, 'Write letters, digits and blanks.');
  const element = zod.strictObject({
    holds: zod.enum(elementRoles),
    text: text(30).optional(),
    width: zod.int().min(1).max(10).optional(),
  });
  const maskAdvice =
    'Write # for a digit, @ for a letter and ? for either, with any optional end in [ ].';
  const idFormat = {
    label: words(zod),
    mask: zod.string().toUpperCase().max(20).regex(maskSyntax, maskAdvice),
  };
  return zod.strictObject({
    id: slug(zod),
    name: words(zod),
    description: words(zod, 300).optional(),
    elements: zod
      .array(
        zod.preprocess((given) => (typeof given === 'string' ? { holds: given } : given), element),
      )
      .max(20)
      .optional(),
    taxpayerId: zod.strictObject({
      ...idFormat,
      isTin: flag,
      tinStartsAt: zod.int().min(1).optional(),
      zeroFilled: flag,
    }),
    taxTypes: zod
      .array(zod.strictObject({ slug: slug(zod), name: words(zod) }))
      .max(100)
      .optional(),
    taxTypeCodes: taxTypeCodes(zod),
    retiredCodes: zod.record(code(zod), words(zod, 200)).optional(),
    amountTypes: amountTypes(zod).optional(),
    period: zod
      .strictObject({
        ends: zod.enum(['month', 'quarter']).optional(),
        day: zod.enum(['real', 'real-or-00', 'ignored']).optional(),
      })
      .optional(),
    bankAccounts: zod.record(slug(zod), bankAccount(zod)).optional(),
    entryId: zod
      .strictObject({
        prefix: code(zod, 14).optional(),
        zeroFilled: flag,
        mustMatch: flag,
        accountNumber: zod.strictObject(idFormat).optional(),
      })
      .optional(),
    entryMark: code(zod, 2).optional(),
    batchDescription: text(10).trim().min(1).optional(),
    creditsOnly: flag,
    pennyTestLimit: zod.int().min(0).max(100).optional(),
    returnAfterDays: zod.int().min(0).max(3650).optional(),
    levels: zod.record(zod.string(), zod.enum(['error', 'warning', 'off'])).optional(),
  });
}

function toProblem([path, message]: readonly [readonly PropertyKey[], Flaw[1]]): ConventionProblem {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  return { path: steps.join('').replace(/^\./, ''), message };
}

/** Checks a convention given as JSON. Throws a `ConventionError` that names each part at fault. */
export function parseConvention(json: unknown): TxpConvention {
  const result = schemaOf(loadZod()).safeParse(json, {
    error: (issue) => (issue.input === undefined ? 'This is missing.' : undefined),
  });
  const problems = result.success
    ? [...conventionFlaws(result.data)].map(toProblem)
    : result.error.issues.map(({ path, message }) => toProblem([path, message]));
  if (result.success && problems.length === 0) return result.data;
  throw new ConventionError(problems.slice(0, 50));
}

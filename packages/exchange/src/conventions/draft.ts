import { isDeepStrictEqual } from 'node:util';
import type { AgencyDb } from '@fisc/db';
import {
  ConventionError,
  nationalElements,
  parseConvention,
  type TxpConvention,
} from '@fisc/programs';
import { z } from 'zod';
import {
  bankAccountRows,
  bankAccountsOf,
  placesOf,
  refusalAt,
  rows,
  withoutBlanks,
} from './tables.js';
import { codeRows, codeTableOf } from './tax-type-codes.js';

const retiredCode = z.object({
  code: z
    .string()
    .trim()
    .toUpperCase()
    .regex(/^[A-Z\d]{1,15}$/, 'Write 1 to 15 letters or digits.'),
  advice: z.string(),
});

/** A convention as a form holds it. Only its tables are read here: `parseConvention` checks it all. */
export const conventionDraft = z.looseObject({
  elements: z.array(z.unknown()).min(1, 'Give the elements of the segment.').nullish(),
  taxTypeCodes: codeRows,
  bankAccounts: bankAccountRows.nullish(),
  retiredCodes: rows(retiredCode, 'code').nullish(),
});

/** Refuses with the first fault, at its field under `convention`. */
export async function conventionOf(
  db: AgencyDb,
  draft: z.output<typeof conventionDraft>,
): Promise<TxpConvention> {
  const [banks, retired] = [draft.bankAccounts ?? [], draft.retiredCodes ?? []];
  const isNational = isDeepStrictEqual(withoutBlanks(draft.elements), nationalElements);
  const rest = {
    ...draft,
    elements: isNational ? null : draft.elements,
    bankAccounts: null,
    retiredCodes: null,
  };
  try {
    return parseConvention({
      ...(withoutBlanks(rest) as object),
      ...(await codeTableOf(db, draft.taxTypeCodes)),
      ...(banks.length > 0 && { bankAccounts: bankAccountsOf(banks) }),
      ...(retired.length > 0 && {
        retiredCodes: Object.fromEntries(retired.map(({ code, advice }) => [code, advice])),
      }),
    });
  } catch (error) {
    const [problem] = error instanceof ConventionError ? error.problems : [];
    if (!problem) throw error;
    const places = [
      ...placesOf(
        'bankAccounts',
        banks.map(({ name }) => name),
      ),
      ...placesOf(
        'retiredCodes',
        retired.map(({ code }) => code),
        '.advice',
      ),
    ];
    const path = problem.path.replace(/^elements\[\d+\]$/, '$&.holds');
    throw refusalAt(path, problem.message, places, 'convention.');
  }
}

import { addTaxTypes, type Books } from '@fisc/ledger';
import type { AgencyDb } from '@fisc/db';
import { programs, type TaxTypeDefinition } from '@fisc/programs';
import { z } from 'zod';
import { slugName, slugOf, withoutBlanks } from './tables.js';

/** The rest of a row is for the program to check. */
export const codeRows = z
  .array(
    z.looseObject({
      /** A slug or a name. */
      taxType: slugName,
      paymentType: z.string().toLowerCase().nullish(),
      bankAccount: slugName.transform(slugOf).nullish(),
    }),
  )
  .min(1, 'Give at least one tax type code.')
  .max(1000, 'Give at most 1,000 codes.');

export interface CodeTable {
  readonly taxTypeCodes: unknown;
  readonly taxTypes: readonly TaxTypeDefinition[];
}

/** Finds each row's tax type among the agency's, then among the built-in programs', or else names a new one. */
export async function codeTableOf(
  db: AgencyDb,
  given: z.output<typeof codeRows>,
): Promise<CodeTable> {
  const known = [...(await db.taxType.findMany()), ...programs.flatMap(({ taxTypes }) => taxTypes)];
  const used = new Map<string, TaxTypeDefinition>();
  const codes = given.map((row) => {
    const wanted = slugOf(row.taxType);
    const { slug, name } = known.find((each) => each.slug === row.taxType) ??
      known.find((each) => slugOf(each.name) === wanted || each.slug === wanted) ?? {
        slug: wanted,
        name: row.taxType.charAt(0).toUpperCase() + row.taxType.slice(1),
      };
    if (!used.has(slug)) used.set(slug, { slug, name });
    return { ...row, taxType: slug };
  });
  return { taxTypeCodes: withoutBlanks(codes), taxTypes: [...used.values()] };
}

/** Adds the tax types that the agency lacks, and says which they were. */
export async function adoptTaxTypes(
  books: Books,
  taxTypes: readonly TaxTypeDefinition[],
): Promise<string[]> {
  const had = new Set((await books.db.taxType.findMany()).map(({ slug }) => slug));
  const lacking = taxTypes.filter(({ slug }) => !had.has(slug));
  await addTaxTypes(books, lacking);
  const names = new Intl.ListFormat('en-US').format(lacking.map(({ name }) => name));
  return lacking.length > 0
    ? [`Adds the tax ${lacking.length > 1 ? 'types' : 'type'} ${names}.`]
    : [];
}

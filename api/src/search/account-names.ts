import { Prisma } from '@fisc/db';
import type { Ledger } from '@fisc/ledger';
import type { Context } from '../graphql/context.js';
import { containing } from '../lists/filters.js';
import { termsOf, withTypos, type Term } from './spellings.js';

/** The accounts that some text names. Both parts hold only once read through the caller's ledger. */
export interface NamedAccounts {
  readonly where: Prisma.AccountWhereInput;
  /** The closest first. Where there are too many to list, these are some of them. */
  readonly ids: bigint[];
  readonly isWhole: boolean;
}

const mostListed = 500;

const patternOf = (text: string): string => `%${containing(text).contains}%`;

const mostIndexScans = 40;

/**
 * The index is scanned once for each combination of spellings. So the longest words go to it for as
 * long as those are few, and `IS TRUE` leaves the rest to be checked on the rows that it finds.
 */
function inName(terms: readonly Term[]): Prisma.Sql {
  let scans = 1;
  const conditions = terms
    .toSorted((a, b) => b.plain.length - a.plain.length)
    .map(({ spellings }, place) => {
      const holds = Prisma.sql`name ILIKE ANY (${spellings.map(patternOf)}::text[])`;
      scans *= spellings.length;
      return place === 0 || scans <= mostIndexScans ? holds : Prisma.sql`(${holds}) IS TRUE`;
    });
  return Prisma.join(conditions, ' AND ');
}

/**
 * The inner query is planned for all its rows, and so goes by the trigram indexes. Planned for a few,
 * it would walk the whole table in the hope of meeting them early.
 */
async function holding(
  { db, agency }: Ledger,
  text: string,
  terms: readonly Term[],
): Promise<NamedAccounts> {
  const rows = await db.$queryRaw<{ id: bigint }[]>`
    WITH holding AS MATERIALIZED (
      SELECT id, name FROM account
      WHERE agency_id = ${agency.id}
        AND (${inName(terms)} OR number ILIKE ${patternOf(text)})
    )
    SELECT id FROM (SELECT * FROM holding LIMIT ${mostListed + 1}) listed
    ORDER BY word_similarity(${text}, name) DESC, length(name), name, id`;
  const ids = rows.map(({ id }) => id);
  if (ids.length <= mostListed) return { ids, isWhole: true, where: { id: { in: ids } } };
  const AND = terms.map(({ spellings }) => ({
    OR: spellings.map((spelling) => ({ name: containing(spelling) })),
  }));
  return { ids, isWhole: false, where: { OR: [{ AND }, { number: containing(text) }] } };
}

/** An account outside an MOU must not show itself by keeping a typo from being mended. */
async function isSeen({ ids, where }: NamedAccounts, { mou, ledger }: Context): Promise<boolean> {
  if (!mou || ids.length === 0) return ids.length > 0;
  return (await ledger.db.account.findFirst({ where })) !== null;
}

/** By all the words in the name, or the text in the number. Failing that, by typos of the words. */
export async function accountsNamed(text: string, context: Context): Promise<NamedAccounts> {
  const { wholeLedger } = context;
  const terms = await termsOf(wholeLedger, text);
  const asTyped = await holding(wholeLedger, text, terms);
  if (await isSeen(asTyped, context)) return asTyped;
  const mended = await Promise.all(terms.map((term) => withTypos(wholeLedger, term)));
  return mended.every((term, at) => term === terms[at])
    ? asTyped
    : holding(wholeLedger, text, mended);
}

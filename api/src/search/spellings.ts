import type { Ledger } from '@fisc/ledger';

// These read the words of all the agency's names, so what they give may be searched for, and must
// never be shown.

/** One word of a search, with all that may stand for it in a name. */
export interface Term {
  /** Without accents, apostrophes and periods. */
  readonly plain: string;
  readonly spellings: readonly string[];
}

const mostWords = 10;
const mostSpellings = 30;

/** In a shorter word, one wrong letter makes another word altogether. */
const shortestMended = 4;
/** From this length on, a word may be further off, so long as it has most of its trigrams. */
const shortestGuessed = 7;
const leastSimilarity = 0.45;

/** "Marsh, Lee" and "Lee-Marsh" are the same two words. */
function wordsOf(text: string): string[] {
  const words = text.split(/\s+|(?<=\p{L})(?:,|-(?=\p{L}))/u).filter(Boolean);
  return words.slice(0, mostWords);
}

/** A name that holds "cafés" also holds "café", so the longer need not be looked for. */
function shortestOf(spellings: readonly string[]): string[] {
  const all = [...new Set(spellings)].filter(Boolean);
  return all.filter((each) => !all.some((other) => other !== each && each.includes(other)));
}

/** Each word as it was typed, plain, and as the agency's names write it. */
export async function termsOf({ db, agency }: Ledger, text: string): Promise<Term[]> {
  const terms = await db.$queryRaw<{ typed: string; plain: string; written: string[] }[]>`
    SELECT lower(typed) AS typed, term.plain, ARRAY(
      SELECT word FROM (
        SELECT word FROM name_word known WHERE agency_id = ${agency.id} AND known.plain = term.plain
        UNION
        SELECT word FROM name_word known
        WHERE term.plain ~ '^[[:alpha:]]{3,}$' AND known.plain LIKE '%' || term.plain || '%'
          AND agency_id = ${agency.id} AND strpos(word, term.plain) = 0
      ) holding ORDER BY length(word), word LIMIT ${mostSpellings}
    ) AS written
    FROM unnest(${wordsOf(text)}::text[]) typed, LATERAL (SELECT plain_word(typed) AS plain OFFSET 0) term`;
  return terms.map(({ typed, plain, written }) => ({
    plain,
    spellings: shortestOf([typed, plain, ...written]),
  }));
}

/** All that is one slip away: a letter dropped, added, changed, or swapped with the next. */
function slipsOf(word: string): string[] {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  return Array.from({ length: word.length + 1 }).flatMap((_, at) => {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    return [
      head + tail.slice(1),
      head + tail.charAt(1) + tail.charAt(0) + tail.slice(2),
      ...letters.flatMap((letter) => [head + letter + tail, head + letter + tail.slice(1)]),
    ];
  });
}

/** Adds the words that a term may be a typo of. Trigrams alone miss a slip in a short word. */
export async function withTypos({ db, agency }: Ledger, term: Term): Promise<Term> {
  const { plain, spellings } = term;
  if (!/^[a-z]{1,30}$/.test(plain) || plain.length < shortestMended) return term;
  const near = await db.$queryRaw<{ word: string }[]>`
    SELECT word FROM (
      SELECT word, plain FROM name_word
      WHERE agency_id = ${agency.id} AND plain = ANY (${slipsOf(plain)}::text[])
      UNION
      SELECT word, plain FROM name_word
      WHERE ${plain.length >= shortestGuessed} AND agency_id = ${agency.id}
        AND plain % ${plain} AND similarity(plain, ${plain}) >= ${leastSimilarity}
    ) near ORDER BY plain <-> ${plain}, word LIMIT ${mostSpellings}`;
  return { plain, spellings: shortestOf([...spellings, ...near.map(({ word }) => word)]) };
}

import type { IsoDate } from '@fisc/db';
import type { Books } from '@fisc/ledger';
import type { Source } from '@fisc/programs';
import type { AgencyProgram } from '../../agencies/agency-programs.js';
import { recogniseAmong } from '../../agencies/recognise.js';

/**
 * Looks among the partner's own programs first. A file of another is read by that one, only to be
 * turned away in a form that its software knows. A partner with one program hears from that
 * program what a broken file lacks.
 */
export async function recogniseForPartner(
  books: Books,
  partnerId: bigint,
  source: Source,
  taken: readonly AgencyProgram[],
  today: IsoDate,
): Promise<AgencyProgram | undefined> {
  const places = await books.db.partnerProgram.findMany({ where: { partnerId } });
  const own = taken.filter(({ program }) => places.some((each) => each.program === program.id));
  const others = taken.filter((each) => !own.includes(each));
  return (
    (await recogniseAmong(books, source, own, today)) ??
    (await recogniseAmong(books, source, others, today)) ??
    (own.length === 1 ? own[0] : undefined)
  );
}

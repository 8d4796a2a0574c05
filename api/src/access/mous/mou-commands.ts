import { fromDateColumn, toDateColumn, type IsoDate, type Mou } from '@fisc/db';
import * as ledger from '@fisc/ledger';
import { command, found, input, Refusal, showDate, type Books } from '@fisc/ledger';
import { z } from 'zod';

export type MouStatus = 'PENDING' | 'IN_EFFECT' | 'ENDED';

export function statusOn(day: IsoDate, { startsOn, endsOn }: Mou): MouStatus {
  if (endsOn && fromDateColumn(endsOn) < day) return 'ENDED';
  return day < fromDateColumn(startsOn) ? 'PENDING' : 'IN_EFFECT';
}

export async function mouNamed({ db }: Books, id: bigint | null | undefined): Promise<Mou | null> {
  return id == null ? null : found(await db.mou.findFirst({ where: { id } }), 'MOU', 'mouId');
}

export function showLimit(mou: Mou | null): string {
  return mou ? `, under the MOU “${mou.name}”` : '';
}

const localityCode = input.text(40).toUpperCase();
const mostListed = 1000;

/** An empty list is refused, so that a program whose list came out empty does not grant all. */
function someOf(item: z.ZodString): z.ZodArray<z.ZodString> {
  return z
    .array(item)
    .min(1, 'Name at least one, or leave this out to cover all.')
    .max(mostListed, `Name at most ${mostListed}.`);
}

function distinct(items: string[] | null | undefined): string[] {
  return [...new Set(items)].sort();
}

const terms = z.object({
  name: input.text(200),
  startsOn: input.date,
  endsOn: input.date.nullish(),
  taxTypes: someOf(input.text(100)).nullish().transform(distinct),
  localities: someOf(localityCode).nullish().transform(distinct),
  showsPayments: z.boolean(),
});

/** Checks the terms, and gives their columns and their words. */
async function settleTerms(
  { db, agency }: Books,
  given: z.output<typeof terms>,
  id?: bigint,
): Promise<{ data: Omit<Mou, 'id'>; words: string[] }> {
  const { name, startsOn, endsOn, localities } = given;
  if (endsOn && endsOn < startsOn)
    throw new Refusal('INVALID_INPUT', 'It cannot end before it starts.', 'endsOn');
  await ledger.lockName(db, `MOUs ${agency.id}`);
  const namesake = await db.mou.findFirst({ where: { name } });
  if (namesake && namesake.id !== id)
    throw new Refusal('ALREADY_EXISTS', `There is already an MOU “${name}”.`, 'name');
  const known = await db.taxType.findMany();
  const taxTypes = given.taxTypes.map(
    (slug) =>
      found(
        known.find((each) => each.slug === slug),
        `tax type as ${slug}`,
        'taxTypes',
      ).name,
  );
  const days = { startsOn: toDateColumn(startsOn), endsOn: endsOn ? toDateColumn(endsOn) : null };
  const words = [
    `It runs from ${showDate(startsOn)}${endsOn ? ` through ${showDate(endsOn)}` : ', with no end'}.`,
    `Tax types: ${taxTypes.join(', ') || 'all'}. Localities: ${localities.join(', ') || 'all'}.`,
    given.showsPayments ? 'It shows payment details.' : 'It hides payment details.',
  ];
  return { data: { ...given, ...days, agencyId: agency.id }, words };
}

export const addMou = command({
  kind: 'addMou',
  input: terms,
  async run(books, given) {
    const { data, words } = await settleTerms(books, given);
    await books.db.mou.create({ data });
    return { summary: [`Adds the MOU “${data.name}”.`, ...words] };
  },
});

export const changeMou = command({
  kind: 'changeMou',
  input: terms.extend({ mouId: input.id }),
  async run(books, { mouId: id, ...given }) {
    await mouNamed(books, id);
    const { data, words } = await settleTerms(books, given, id);
    await books.db.mou.update({ where: { id }, data });
    return {
      summary: [`Changes the MOU “${data.name}”, at once for all who are under it.`, ...words],
    };
  },
});

export const setAccountLocalities = command({
  kind: 'setAccountLocalities',
  input: z.object({
    accountId: input.id,
    localities: z.array(localityCode).max(mostListed, `Name at most ${mostListed}.`),
  }),
  async run(books, { accountId, localities }) {
    const { db, agency } = books;
    const account = ledger.showAccount(await ledger.lockAccount(books, accountId));
    const codes = distinct(localities);
    await db.accountLocality.deleteMany({ where: { accountId } });
    await db.accountLocality.createMany({
      data: codes.map((locality) => ({ agencyId: agency.id, accountId, locality })),
    });
    const where = codes.length > 0 ? `these localities: ${codes.join(', ')}` : 'no locality';
    return { accountId, summary: [`Places ${account} in ${where}.`] };
  },
});

import { toDateColumn, type IsoDate, type Prisma } from '@fisc/db';
import { addDays } from '@fisc/ledger';
import type { Context } from '../graphql/context.js';
import { accountsNamed } from './account-names.js';
import type { Hit } from './hit.js';
import { debitHit, partHit, remittanceHit } from './money-hits.js';
import { amountOf, standingItems, standingPayments, type Part } from './parts.js';
import type { MoneyAsked } from './question.js';

/** What narrows a look-up by amount. */
interface Bounds {
  readonly remittance?: Prisma.RemittanceWhereInput;
  readonly debit?: Prisma.DebitWhereInput;
  readonly accountId?: { in: bigint[] };
}

interface Dated {
  readonly hit: Hit;
  readonly dates: readonly Date[];
}

/** Money is deposited after it is sent, and a check in the mail can take weeks. */
const [daysBefore, daysAfter] = [7, 21];

function around(day: IsoDate): { gte: Date; lte: Date } {
  return {
    gte: toDateColumn(addDays(day, -daysBefore)),
    lte: toDateColumn(addDays(day, daysAfter)),
  };
}

/** Whole remittances, parts of them, and debits that have not become one. */
async function within(
  amount: bigint,
  { remittance, debit, accountId }: Bounds,
  take: number,
  context: Context,
): Promise<Dated[]> {
  const { db } = context.ledger;
  const latest = { orderBy: { id: 'desc' }, take } as const;
  const period = accountId && { accountId };
  const [wholes, payments, items, debits] = await Promise.all([
    accountId
      ? []
      : db.remittance.findMany({
          where: { amount, ...remittance },
          orderBy: { depositDate: 'desc' },
          take,
        }),
    db.payment.findMany({ where: { amount, remittance, period, ...standingPayments }, ...latest }),
    // An MOU shows no suspense.
    accountId || context.mou
      ? []
      : db.suspenseItem.findMany({ where: { amount, remittance, ...standingItems }, ...latest }),
    db.debit.findMany({
      where: { amount, accountId, remittanceId: null, ...debit },
      orderBy: { settlementDate: 'desc' },
      take,
    }),
  ]);
  const found = await Promise.all([
    ...wholes.map(async (each) => {
      // Under an MOU, a check that also pays others must not confirm a guess at its total.
      if ((await amountOf(each.id, context)) !== amount) return [];
      const dates = [each.submittedDate, each.depositDate];
      return { hit: await remittanceHit(each, context), dates };
    }),
    ...[...payments, ...items].map(async (part: Part) => {
      const [hit, whole] = await Promise.all([
        partHit(part, context),
        context.rows.get('Remittance', part.remittanceId),
      ]);
      return { hit, dates: [whole.submittedDate, whole.depositDate] };
    }),
    ...debits.map(async (each) => ({
      hit: await debitHit(each, context),
      dates: [each.settlementDate],
    })),
  ]);
  return found.flat();
}

/** The very day is asked for apart, or a common amount on the days around it would crowd it out. */
function boundsFor(day: IsoDate, days: readonly IsoDate[]): Bounds[] {
  const [onDay, depositDate] = [toDateColumn(day), around(day)];
  return [
    {
      remittance: { depositDate, OR: [{ submittedDate: onDay }, { depositDate: onDay }] },
      debit: { settlementDate: { in: days.map((each) => toDateColumn(each)) } },
    },
    { remittance: { depositDate }, debit: { settlementDate: depositDate } },
  ];
}

/** The nearest to the days first, or with no days the latest. */
function inOrder(found: readonly Dated[], days: readonly IsoDate[]): Hit[] {
  const gapsOf = (date: Date): number[] =>
    days.length > 0 ? days.map((day) => Math.abs(+date - Date.parse(day))) : [-date];
  const gapOf = ({ dates }: Dated): number => Math.min(...dates.flatMap(gapsOf));
  return found.toSorted((a, b) => gapOf(a) - gapOf(b)).map(({ hit }) => hit);
}

/** The payer's own money comes first. If none is near the day, it is given whenever it came. */
export async function byAmount(asked: MoneyAsked, take: number, context: Context): Promise<Hit[]> {
  const { amount, day, nextDay, payer } = asked;
  const days = [day, nextDay].filter((each) => each !== undefined);
  const find = async (...all: Bounds[]): Promise<Hit[]> => {
    const found = await Promise.all(all.map((bounds) => within(amount, bounds, take, context)));
    return inOrder(found.flat(), days);
  };
  const named = payer.length >= 3 ? await accountsNamed(payer, context) : undefined;
  const [own, near] = await Promise.all([
    named?.ids.length ? find({ accountId: { in: named.ids } }) : [],
    day ? find(...boundsFor(day, days)) : [],
  ]);
  return [...own, ...(near.length > 0 ? near : await find({}))];
}

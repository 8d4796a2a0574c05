import type { Bill, TaxReturn } from '@fisc/db';
import { balanceOf, confirmationNumberOf, returnIdOf, showMoney } from '@fisc/ledger';
import { taxpayerIdHash, tinHashOf } from '@fisc/ledger';
import type { Context } from '../graphql/context.js';
import { periodInWords, showDay, type Hit } from './hit.js';
import { debitHit, partHit, remittanceHit } from './money-hits.js';
import { standingItems } from './parts.js';

async function returnHit(taxReturn: TaxReturn, { rows }: Context): Promise<Hit> {
  const { id, periodId, form, taxDue, submittedDate } = taxReturn;
  return {
    kind: 'TAX_RETURN',
    key: id,
    title: `Return ${confirmationNumberOf(taxReturn)} (${form}) of ${showMoney(taxDue)}, filed ${showDay(submittedDate)}`,
    detail: `Filed on ${await periodInWords(rows, periodId)}.`,
    periodId,
  };
}

async function billHit(bill: Bill, { rows }: Context): Promise<Hit> {
  const { id, periodId, number, amount, payBy } = bill;
  const balance = balanceOf(await rows.get('Period', periodId));
  const owed = balance > 0n ? showMoney(balance) : 'nothing';
  return {
    kind: 'BILL',
    key: id,
    title: `Bill ${number} of ${showMoney(amount)}, due ${showDay(payBy)}`,
    detail: `Issued on ${await periodInWords(rows, periodId)}, which now owes ${owed}.`,
    periodId,
  };
}

/** By DLN, trace number, confirmation number or bill number. */
export async function documentsNumbered(
  typed: readonly string[],
  take: number,
  context: Context,
): Promise<Hit[]> {
  const { db } = context.ledger;
  const numbers = typed.flatMap((number) => [number, number.toUpperCase()]);
  const among = { in: numbers };
  const [remittances, debits, returns, bills] = await Promise.all([
    db.remittance.findMany({
      where: { OR: [{ dln: among }, { traceNumber: among }] },
      orderBy: { processedAt: 'desc' },
      take,
    }),
    db.debit.findMany({
      where: { OR: [{ confirmationNumber: among }, { traceNumber: among }] },
      orderBy: { settlementDate: 'desc' },
      take,
    }),
    db.taxReturn.findMany({
      where: { id: { in: typed.flatMap((each) => returnIdOf(each) ?? []) } },
    }),
    db.bill.findMany({ where: { number: among } }),
  ]);
  return Promise.all([
    ...remittances.map((each) => remittanceHit(each, context)),
    ...debits.map((each) => debitHit(each, context)),
    ...returns
      .filter((each) => numbers.includes(confirmationNumberOf(each)))
      .map((each) => returnHit(each, context)),
    ...bills.map((each) => billHit(each, context)),
  ]);
}

/** Money that could not post, by the account number or the TIN that it gave. */
export async function suspenseNumbered(
  numbers: readonly string[],
  take: number,
  context: Context,
): Promise<Hit[]> {
  const { db, vault } = context.ledger;
  const given = numbers.flatMap((number) => [number, number.replace(/[\s-]/g, '')]);
  const tins = numbers.map((number) => tinHashOf(vault, number));
  const items = await db.suspenseItem.findMany({
    where: {
      ...standingItems,
      OR: [
        { taxpayerIdHash: { in: given.map((number) => taxpayerIdHash(vault, number)) } },
        { tinHash: { in: tins.filter((hash) => hash !== undefined) } },
      ],
    },
    orderBy: { suspendedOn: 'desc' },
    take,
  });
  return Promise.all(items.map((item) => partHit(item, context)));
}

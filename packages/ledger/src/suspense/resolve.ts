import { Prisma, type Action, type SuspenseStatus } from '@fisc/db';
import { z } from 'zod';
import { loadAccounts } from '../accounts/account.js';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { lockRemittances } from '../actions/locks.js';
import { found, Refusal } from '../actions/refusal.js';
import { reverseRemittances, reversible } from '../corrections/reverse-remittance.js';
import type { Books } from '../ledger.js';
import { showMoney, sum } from '../money/cents.js';
import type { Claim } from '../posting/claims.js';
import { postClaims } from '../posting/post.js';
import { part, partLimit, refuseUnlessPosted, restAfter, showPart } from '../remittances/parts.js';
import { claimOf, withOrigin, type ItemWithOrigin } from './item-claim.js';

/** The states that a clerk may move an item to, from each state. */
const moves: Record<SuspenseStatus, readonly SuspenseStatus[]> = {
  OPEN: ['POSTED', 'MARKED_FOR_RETURN', 'RETURNED'],
  MARKED_FOR_RETURN: ['OPEN', 'RETURNED'],
  RETURNED: [],
  POSTED: [],
  REVERSED: [],
};

const itemLimit = 500;
export const itemIds = z.array(input.id).min(1, 'Choose an item.').max(itemLimit);

export function showItems(items: readonly ItemWithOrigin[]): string {
  const total = showMoney(sum(items.map(({ amount }) => amount)));
  return `${items.length} suspense ${items.length === 1 ? 'item' : 'items'} of ${total}`;
}

export function showItem({ amount, remittance }: ItemWithOrigin): string {
  return `The item of ${showMoney(amount)} (DLN ${remittance.dln})`;
}

export function lockItems(books: Books, ids: readonly bigint[]): Promise<void> {
  return lockRemittances(
    books,
    Prisma.sql`SELECT remittance_id FROM suspense_item WHERE id = ANY (${ids}::bigint[])`,
  );
}

/**
 * Moves all the items or none, and gives them as they were. The second of two clerks waits for the
 * lock, and is then refused.
 */
export async function moveItems(
  books: Books,
  ids: readonly bigint[],
  status: SuspenseStatus,
): Promise<(ItemWithOrigin & { resolution: Action | null })[]> {
  const { db, actionId } = books;
  if (new Set(ids).size < ids.length) throw new Refusal('INVALID_INPUT', 'An item is named twice.');
  await lockItems(books, ids);
  const where = { id: { in: [...ids] } };
  const rows = await db.suspenseItem.findMany({
    where,
    include: { ...withOrigin, resolution: true },
  });
  const items = ids.map((id) =>
    found(
      rows.find((row) => row.id === id),
      'suspense item',
    ),
  );
  for (const item of items) {
    const name = showItem(item);
    if (!moves[item.status].includes(status)) {
      const state = item.status.toLowerCase().replaceAll('_', ' ');
      const by = item.resolution ? `, by ${item.resolution.authorName}` : '';
      throw new Refusal('ALREADY_DONE', `${name} is already ${state}${by}.`);
    }
    if (item.amount < 0n) {
      throw new Refusal(
        'NOT_ALLOWED',
        `${name} is a debit. Match it to the credit that it takes back.`,
      );
    }
  }
  const resolutionId = status === 'OPEN' ? null : actionId;
  await db.suspenseItem.updateMany({ where, data: { status, resolutionId } });
  return items;
}

const itemPart = part.extend({ amount: input.cents.nullish() });

/** The first part takes any return that was held. What the parts leave over stays in suspense. */
function claimsFor(
  books: Books,
  item: ItemWithOrigin,
  given: readonly z.output<typeof itemPart>[],
): Omit<Claim, 'position'>[] {
  const whole = claimOf(books.vault, item);
  const parts = given.map((each) => ({ ...each, amount: each.amount ?? item.amount }));
  const rest = restAfter(parts, item.amount, 'items');
  const claims = parts.map(({ accountId, amount, ...each }, index) => {
    const periodEnd = each.periodEnd ?? whole.periodEnd;
    if (index === 0 && whole.return && !periodEnd) {
      throw new Refusal(
        'INVALID_INPUT',
        'A return came with this money. Name its period.',
        'items',
      );
    }
    // The clerk's choice stands, whatever bill the payer named.
    const money = { ...whole.money, amount, billNumber: null };
    return { ...whole, accountId, periodEnd, money, return: index === 0 ? whole.return : null };
  });
  if (rest === 0n) return claims;
  const fault = { reason: item.reason, detail: item.detail };
  return [...claims, { ...whole, fault, return: null, money: { ...whole.money, amount: rest } }];
}

/**
 * Posts or splits one item or many. A part with no amount is the whole item. One with no period
 * takes the item's, or else pays the oldest debt first.
 */
export const postSuspense = command({
  kind: 'postSuspense',
  input: z.object({
    items: z
      .array(
        z.object({
          itemId: input.id,
          parts: z.array(itemPart).min(1, 'Give a part.').max(partLimit),
        }),
      )
      .min(1, 'Choose an item.')
      .max(itemLimit),
  }),
  async run(books, { items: wanted }) {
    const accountIds = wanted.flatMap(({ parts }) => parts.map(({ accountId }) => accountId));
    const accountOf = await loadAccounts(books, [...new Set(accountIds)]);
    const items = await moveItems(
      books,
      wanted.map(({ itemId }) => itemId),
      'POSTED',
    );
    const claims = items.flatMap((item, index) =>
      claimsFor(books, item, wanted[index]?.parts ?? []),
    );
    const remarks = refuseUnlessPosted(await postClaims(books, claims), 'items');
    const postings = claims.map(({ accountId, periodEnd, money }) => {
      const amount = money?.amount ?? 0n;
      if (accountId == null) return `Leaves ${showMoney(amount)} in suspense.`;
      return showPart(accountOf(accountId), { amount, periodEnd });
    });
    return { summary: [...postings, ...remarks] };
  },
});

export const markForReturn = command({
  kind: 'markForReturn',
  input: z.object({ itemIds }),
  async run(books, given) {
    const items = await moveItems(books, given.itemIds, 'MARKED_FOR_RETURN');
    return { summary: [`Marks ${showItems(items)} for return to the sender.`] };
  },
});

export const reopenSuspense = command({
  kind: 'reopenSuspense',
  input: z.object({ itemIds }),
  async run(books, given) {
    const items = await moveItems(books, given.itemIds, 'OPEN');
    return { summary: [`Puts ${showItems(items)} back in the queue.`] };
  },
});

/** A debit takes back one credit, in full. Both remittances are then reversed. */
export const matchDebit = command({
  kind: 'matchDebit',
  input: z.object({ itemId: input.id, remittanceId: input.id }),
  async run(books, { itemId, remittanceId }) {
    const both = Prisma.sql`
      SELECT remittance_id FROM suspense_item WHERE id = ${itemId} UNION SELECT ${remittanceId}::bigint`;
    await lockRemittances(books, both);
    const row = await books.db.suspenseItem.findFirst({ where: { id: itemId } });
    const item = found(row, 'suspense item', 'itemId');
    if (item.amount > 0n) throw new Refusal('NOT_ALLOWED', 'This item is not a debit.', 'itemId');
    if (item.status !== 'OPEN') throw new Refusal('ALREADY_DONE', 'The debit is already matched.');
    const { dln, amount } = await reversible(books, remittanceId);
    if (amount !== -item.amount) {
      const message = `The debit is of ${showMoney(-item.amount)} and this remittance of ${showMoney(amount)}. They must be equal.`;
      throw new Refusal('NOT_ALLOWED', message, 'remittanceId');
    }
    const memo = { originalId: remittanceId, kind: 'DEBIT_MEMO', failure: null } as const;
    if (await books.db.bankAdjustment.findFirst({ where: memo })) {
      const message = 'A debit memo has already taken back part of this remittance.';
      throw new Refusal('NOT_ALLOWED', message, 'remittanceId');
    }
    await reverseRemittances(books, both);
    return {
      remittanceId,
      summary: [`Reverses all ${showMoney(amount)} of remittance ${dln}, against the debit.`],
    };
  },
});

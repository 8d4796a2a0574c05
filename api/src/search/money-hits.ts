import type { Debit, PaymentMethod, Remittance } from '@fisc/db';
import { showMoney } from '@fisc/ledger';
import type { Context } from '../graphql/context.js';
import { upperFirst } from '../graphql/models.js';
import type { Rows } from '../graphql/rows.js';
import { accountInWords, periodInWords, showDay, type Hit, type Whereabouts } from './hit.js';
import { amountOf, isPayment, partsOf, sharesOf, type Part, type Share } from './parts.js';

const methods: Record<PaymentMethod, string> = {
  CHECK: 'check',
  CASH: 'cash payment',
  MONEY_ORDER: 'money order',
  CARD: 'card payment',
  LOCAL: 'local payment',
  WIRE: 'wire',
  ACH_CREDIT: 'ACH credit',
  ACH_DEBIT: 'ACH debit',
};

const places: Record<Share['status'], readonly [Whereabouts, string]> = {
  POSTED: ['POSTED', 'posted'],
  TRANSFERRED: ['POSTED', 'posted'],
  OPEN: ['IN_SUSPENSE', 'in suspense'],
  MARKED_FOR_RETURN: ['RETURNED', 'marked to go back to the payer'],
  RETURNED: ['RETURNED', 'sent back to the payer'],
  REVERSED: ['RETURNED', 'reversed'],
};

/** More parts than this are told by their totals. */
const mostPartsNamed = 3;

function moneyInWords({ method, payerName, submittedDate }: Remittance, amount: bigint): string {
  const from = payerName ? ` from ${payerName}` : '';
  return `${methods[method]} of ${showMoney(amount)}${from}, paid ${showDay(submittedDate)}`;
}

async function placeOf(rows: Rows, part: Part): Promise<string> {
  const [, place] = places[part.status];
  if (!isPayment(part)) return `${place}. ${part.detail}`;
  const period = await periodInWords(rows, part.periodId);
  if (part.status !== 'REVERSED') return `${place} to ${period}.`;
  const [debit] = await rows.all('Debit', 'remittanceId', part.remittanceId);
  const how = debit?.status === 'RETURNED' ? "returned by the taxpayer's bank" : place;
  return `${how}. It had posted to ${period}.`;
}

export async function partHit(part: Part, context: Context): Promise<Hit> {
  const { id, remittanceId, status, amount } = part;
  const [remittance, whole, place] = await Promise.all([
    context.rows.get('Remittance', remittanceId),
    amountOf(remittanceId, context),
    placeOf(context.rows, part),
  ]);
  const money = moneyInWords(remittance, whole);
  return {
    kind: isPayment(part) ? 'PAYMENT' : 'SUSPENSE_ITEM',
    key: id,
    title: amount === whole ? upperFirst(money) : `${showMoney(amount)} of the ${money}`,
    detail: upperFirst(place),
    whereabouts: places[status][0],
    remittanceId,
  };
}

function shareInWords({ amount, status, count }: Share): string {
  const parts = count === 1 ? '' : `, in ${count.toLocaleString('en-US')} parts`;
  return `${showMoney(amount)} ${places[status][1]}${parts}.`;
}

/** Money that is all in one place leads straight there. */
export async function remittanceHit(remittance: Remittance, context: Context): Promise<Hit> {
  const { id } = remittance;
  const shares = await sharesOf(id, context);
  const count = shares.reduce((total, share) => total + share.count, 0);
  const parts = count <= mostPartsNamed ? await partsOf(id, context) : [];
  if (parts.length === 1 && parts[0]) return partHit(parts[0], context);
  const named = await Promise.all(
    parts.map(async (part) => `${showMoney(part.amount)} ${await placeOf(context.rows, part)}`),
  );
  const isReturned = shares.every(({ status }) => places[status][0] === 'RETURNED');
  return {
    kind: 'REMITTANCE',
    key: id,
    title: upperFirst(moneyInWords(remittance, await amountOf(id, context))),
    detail: (named.length > 0 ? named : shares.map(shareInWords)).join(' '),
    whereabouts: isReturned ? 'RETURNED' : 'SPLIT',
    remittanceId: id,
  };
}

/** A debit that has settled is told as the remittance that it became. */
export async function debitHit(debit: Debit, context: Context): Promise<Hit> {
  const { rows } = context;
  const { id, accountId, periodId, status } = debit;
  const remittance = await rows.find('Remittance', debit.remittanceId);
  if (remittance) return remittanceHit(remittance, context);
  const target = periodId
    ? await periodInWords(rows, periodId)
    : await accountInWords(rows, await rows.get('Account', accountId));
  const isPending = status === 'SCHEDULED' || status === 'RELEASED';
  return {
    kind: 'DEBIT',
    key: id,
    title: `ACH debit of ${showMoney(debit.amount)}, set for ${showDay(debit.settlementDate)}`,
    detail: isPending
      ? `Not yet settled. It will post to ${target}.`
      : `No money was drawn. It was meant for ${target}.`,
    whereabouts: isPending ? 'PENDING' : 'CANCELED',
    accountId,
  };
}

import { formatMoney, quote, rule, txp } from '@fisc/formats';
import { suspends, type TxpEntry } from '../txp/convention.js';
import { withholdingReturnCode } from './codes.js';

/** The message leaves the value out, since the commonest mistake is to give the FEIN. */
export const taxpayerIdHasEightDigits = suspends('mo.taxpayer-id', 'unreadable-addenda', (read) => {
  const { segment, taxpayerId } = read;
  if (!segment || /^\d{8}$/.test(taxpayerId ?? '')) return undefined;
  const hint = /^\d\d-?\d{7}$/.test(taxpayerId ?? '') ? ' This looks like a federal number.' : '';
  return segment.problem(txp.taxpayerId, `Write the Missouri tax ID, which has 8 digits.${hint}`);
});

export const amountTypeIsTax = suspends('mo.amount-type', 'unreadable-addenda', (read) => {
  const { segment, secondAmount } = read;
  if (!segment) return undefined;
  const isTax = (type: string): boolean => type === 'T' || type === 't';
  const element =
    secondAmount && !isTax(segment.get(txp.secondType)) ? txp.secondType : txp.firstType;
  const given = segment.get(element);
  if (isTax(given)) return undefined;
  return segment.problem(element, `${element.name} ${quote(given)} is not used. Write T.`);
});

/** An MO-941 pays its line 1 less its line 2. Any other entry pays its first amount. */
export const amountMatchesEntry = suspends('txp.amount-mismatch', 'amount-mismatch', (read) => {
  const { segment, entry, firstAmount, secondAmount } = read;
  if (!segment || firstAmount === null || secondAmount === null) return undefined;
  if (entry.purpose === 'prenote') return undefined;
  const deduction = read.taxTypeCode === withholdingReturnCode ? secondAmount : 0n;
  const due = firstAmount - deduction;
  if (due === entry.amount) return undefined;
  const working = deduction ? ` (${formatMoney(firstAmount)} less ${formatMoney(deduction)})` : '';
  return segment.problem(
    txp.firstAmount,
    `The addenda says ${formatMoney(due)}${working}, but the entry is for ` +
      `${formatMoney(entry.amount)}. Make them agree.`,
  );
});

export const hasNoSpareAmount = rule<TxpEntry>('mo.spare-amount', 'warning', (read) => {
  const { segment, secondAmount, taxTypeCode } = read;
  if (segment && secondAmount && taxTypeCode !== withholdingReturnCode) {
    const message = 'Only an MO-941 (0115A) has a second amount. This one is not read: remove it.';
    return segment.problem(txp.secondAmount, message);
  }
  const third = segment?.get(txp.thirdAmount);
  if (!third || Number(third) === 0) return undefined;
  return segment?.problem(txp.thirdAmount, 'Missouri reads no third amount. Remove it.');
});

import { showDate } from '../display/dates';
import { fromCents, showMoney, toCents } from '../display/money';
import type { PeriodFragment } from '../generated/graphql';

const show = (cents: bigint): string => showMoney(fromCents(cents));

/** "As of 12/18/2026, $50.00 is owed." */
export function balanceInWords(balance: string, day: string): string {
  const cents = toCents(balance);
  const standing =
    cents > 0n
      ? `${show(cents)} is owed`
      : cents < 0n
        ? `there is a credit of ${show(-cents)}`
        : 'nothing is owed';
  return `As of ${showDate(day)}, ${standing}.`;
}

/** What would change the balance, and is not in it. */
export function outlookInWords({ balance, payoffQuote, debits }: PeriodFragment): string[] {
  const cents = toCents(balance);
  const words: string[] = [];
  if (payoffQuote.__typename === 'PayoffQuote') {
    const total = toCents(payoffQuote.total);
    if (total > 0n && total > cents)
      words.push(`With penalty and interest not yet assessed, ${show(total)} pays it off today.`);
    else if (total > 0n) words.push(`A payment of ${show(total)} pays it off today.`);
  }
  const pending = toCents(debits.totalAmount);
  if (pending > 0n)
    words.push(
      `Pending debits of ${show(pending)} will bring the balance to ${show(cents - pending)}.`,
    );
  return words;
}

import type { Direction } from '../nacha/codes.js';
import { Unreadable } from '../findings/unreadable.js';
import { formatMoney } from '../values/numbers.js';
import type { XmlNode } from '../xml/reader.js';
import { camtRules, centsOf, directionOf, invalid, required } from './values.js';

export type Counted = Record<Direction, { count: number; sum: bigint }>;

export const nothingCounted = (): Counted => ({
  credit: { count: 0, sum: 0n },
  debit: { count: 0, sum: 0n },
});

const advice = 'Look for a changed or lost entry, or ask the bank for the file again.';

// prettier-ignore
const summaryParts: readonly (readonly [string, string, readonly Direction[]])[] = [
  ['TtlCdtNtries', 'credits', ['credit']],
  ['TtlDbtNtries', 'debits',  ['debit']],
  ['TtlNtries',    'entries', ['credit', 'debit']],
];

function* summaryFaults(statement: XmlNode, counted: Counted): Generator<Unreadable> {
  const fault = ({ line }: XmlNode, text: string): Unreadable =>
    new Unreadable(camtRules.summary, line, `${text} ${advice}`);
  for (const [element, name, directions] of summaryParts) {
    const count = directions.reduce((total, each) => total + counted[each].count, 0);
    const sum = directions.reduce((total, each) => total + counted[each].sum, 0n);
    const [statedCount, statedSum] = ['NbOfNtries', 'Sum'].map((part) =>
      statement.first(`TxsSummry/${element}/${part}`),
    );
    if (statedCount && !/^\d{1,15}$/.test(statedCount.text.trim()))
      throw invalid(statedCount, 'a whole number');
    if (statedCount && Number(statedCount.text) !== count) {
      yield fault(
        statedCount,
        `The ${name} number ${count}, but the summary says ${Number(statedCount.text)}.`,
      );
    }
    if (statedSum && centsOf(statedSum) !== sum) {
      yield fault(
        statedSum,
        `The ${name} add to ${formatMoney(sum)}, but the summary says ${formatMoney(centsOf(statedSum))}.`,
      );
    }
  }
}

/** Banks differ on whether a summary counts pending entries, so either way will do. */
export function checkSummary(statement: XmlNode, booked: Counted, all: Counted): void {
  const [fault] = summaryFaults(statement, booked);
  if (fault && !summaryFaults(statement, all).next().done) throw fault;
}

export function balancesOf(statement: XmlNode, ...types: string[]): XmlNode[] {
  const all = statement.all('Bal');
  return types.flatMap((type) =>
    all.filter((each) => each.value('Tp/CdOrPrtry/Cd', 'Tp/Cd') === type),
  );
}

function signed(balance: XmlNode): bigint {
  const cents = centsOf(required(balance, 'Amt'));
  return directionOf(balance) === 'credit' ? cents : -cents;
}

/** The opening balance and the booked entries must make the closing balance. */
export function checkBalances(statement: XmlNode, { credit, debit }: Counted): void {
  const [opening, closing] = [
    balancesOf(statement, 'OPBD', 'PRCD')[0],
    balancesOf(statement, 'CLBD').at(-1),
  ];
  if (!opening || !closing) return;
  const [due, stated] = [signed(opening) + credit.sum - debit.sum, signed(closing)];
  if (due === stated) return;
  const message = `The opening balance and the entries make ${formatMoney(due)}, but the closing balance is ${formatMoney(stated)}.`;
  throw new Unreadable(camtRules.balance, required(closing, 'Amt').line, `${message} ${advice}`);
}

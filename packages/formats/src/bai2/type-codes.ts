import type { Direction } from '../nacha/codes.js';
import type { Channel, DayTotals } from '../statement/statement.js';

// prettier-ignore
const channelTable: readonly (readonly [Channel, ...number[]])[] = [
  ['ach',  142, 143, 145, 164, 165, 166, 168, 169, 257],
  ['ach',  447, 451, 452, 455, 462, 464, 466, 468, 469, 557],
  ['wire', 195, 208, 495, 508],
  ['book', 191, 206],
];

const channels = new Map(
  channelTable.flatMap(([channel, ...codes]) => codes.map((code) => [String(code), channel])),
);

export function channelOfTypeCode(code: string): Channel {
  return channels.get(code) ?? 'other';
}

/** Null for a code that moves no money in the account: a status, a loan or a message. */
export function directionOfTypeCode(code: string): Direction | null {
  const number = Number(code);
  if ((number >= 100 && number < 400) || (number >= 920 && number < 960)) return 'credit';
  return (number >= 400 && number < 700) || number >= 960 ? 'debit' : null;
}

/** The summary code of each of a day's totals. */
// prettier-ignore
export const summaryCodes: readonly (readonly [keyof DayTotals, string])[] = [
  ['credits',     '100'],
  ['achCredits',  '140'],
  ['wireCredits', '190'],
  ['debits',      '400'],
  ['achDebits',   '450'],
];

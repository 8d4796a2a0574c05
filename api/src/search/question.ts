import type { IsoDate } from '@fisc/db';
import { parseDollars } from '@fisc/ledger';
import { spokenDateIn } from './spoken-date.js';

/** An amount that was asked after, and what was said with it. */
export interface MoneyAsked {
  readonly amount: bigint;
  readonly day?: IsoDate;
  readonly nextDay?: IsoDate;
  /** The other words, which may name who paid. */
  readonly payer: string;
}

/** All that some text may mean. `4410` may be an account's number as well as an amount. */
export interface Question {
  /** What to look for in accounts' names and numbers. Empty where it is plainly about money. */
  readonly name: string;
  /** What may be the number of an account, a taxpayer or a document. */
  readonly numbers: string[];
  readonly money?: MoneyAsked;
}

const mostNumbers = 5;

/** What people say around an amount. */
const filler = new Set(
  `a about ach an and around at by card cash check cheque credit debit deposit deposited did dollars
  for from go gone has have i in is it last made mailed money my of on our paid pay payment sent that the
  their they this to usd was we went were what where where's wire wired`.split(/\s+/),
);

const dollarsAndCents = /^\$?(\d{1,3}(,\d{3})+|\d+)(\.\d\d?)?$/;

/** A longer run of bare digits is some other number, and may be a TIN. */
const bareDollars = /^[1-9]\d{0,7}$/;

function wordsIn(text: string): string[] {
  const words = text.replace(/\$ /g, '$').split(' ');
  return words.map((word) => word.replace(/^[("'#]+|[)"'.,:;?!]+$/g, '')).filter(Boolean);
}

const hasDigit = (word: string): boolean => /\d/.test(word);

/** The word that is written as money, or else the only number. */
function amountAmong(words: readonly string[]): string | undefined {
  const [first = '', ...others] = words.filter(hasDigit);
  const written = words.find((word) => dollarsAndCents.test(word) && /[$,.]/.test(word));
  return written ?? (others.length === 0 && bareDollars.test(first) ? first : undefined);
}

export function readQuestion(typed: string, today: IsoDate): Question {
  const text = typed.normalize().trim().replace(/\s+/g, ' ');
  const numbers = [...new Set([text, ...wordsIn(text).filter(hasDigit).slice(0, mostNumbers)])];
  const date = spokenDateIn(text, today);
  const words = wordsIn(date?.rest ?? text);
  const dollars = amountAmong(words) ?? '';
  const amount = parseDollars(dollars.replace(/[$,]/g, ''));
  if (amount === null) return { name: text, numbers };

  const payer = words.filter((word) => word !== dollars && !filler.has(word.toLowerCase()));
  const money = { amount, day: date?.day, nextDay: date?.nextDay, payer: payer.join(' ') };
  // "5th Avenue 24" is a name, and "4410 on the 5th" is not.
  const isPlain = dollars.startsWith('$') || (payer.length === 0 && text !== dollars && !!date);
  return isPlain
    ? { name: '', numbers: numbers.filter((each) => each !== dollars), money }
    : { name: text, numbers, money };
}

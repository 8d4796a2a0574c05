import { may } from '../access/permissions.js';
import type { Context } from '../graphql/context.js';
import { accountsLike, accountsNumbered } from './account-hits.js';
import { byAmount } from './by-amount.js';
import { documentsNumbered, suspenseNumbered } from './by-number.js';
import type { Hit } from './hit.js';
import type { Question } from './question.js';

/** The likeliest first. Each way of finding gives up to `take`. */
export async function find(question: Question, take: number, context: Context): Promise<Hit[]> {
  const { name, numbers, money } = question;
  const readsLedger = may(context, 'READ_LEDGER');
  const [accounts, documents, suspense, amounts, alike] = await Promise.all([
    accountsNumbered(numbers, take, context),
    readsLedger ? documentsNumbered(numbers, take, context) : [],
    readsLedger ? suspenseNumbered(numbers, take, context) : [],
    readsLedger && money ? byAmount(money, take, context) : [],
    name ? accountsLike(name, take, context) : [],
  ]);
  const numbered = [...accounts, ...documents, ...suspense];
  // Where words stand beside a number, a name that has them all is the better answer.
  const ranked =
    name === ''
      ? [...amounts, ...numbered]
      : / \p{L}|\p{L} /u.test(name)
        ? [...alike, ...numbered, ...amounts]
        : [...numbered, ...amounts, ...alike];
  return [...new Map(ranked.map((hit) => [`${hit.kind} ${hit.key}`, hit])).values()];
}

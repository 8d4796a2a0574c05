import { distance } from 'fastest-levenshtein';
import { maskLongNumbers } from '../inspect/mask.js';
import { printable } from '../text/printable.js';
import { maskPasswords } from '../x12/syntax/passwords.js';

const quoteLimit = 40;

/** A value from a file, made fit for a message: short, printable, and with no TIN in it. */
export function quote(value: string): string {
  const masked = maskLongNumbers(maskPasswords(value));
  const short = masked.length > quoteLimit ? `${masked.slice(0, quoteLimit)}…` : masked;
  return JSON.stringify(printable(short));
}

/** The choice that a mistyped value most likely stands for. */
export function nearMiss(value: string, choices: Iterable<string>): string | undefined {
  const typed = value.slice(0, quoteLimit).toLowerCase();
  let best: string | undefined;
  let bestDistance = typed.length < 3 ? 1 : typed.length < 6 ? 2 : typed.length < 12 ? 3 : 4;
  for (const choice of choices) {
    const apart = distance(typed, choice.toLowerCase());
    if (apart < bestDistance) [best, bestDistance] = [choice, apart];
  }
  return best;
}

/** "a, b or c" */
export function listOf(words: readonly string[], conjunction = 'or'): string {
  if (words.length < 2) return words.join('');
  return `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

/** A sentence that offers the near miss, or else all the choices. */
export function suggest(value: string, choices: readonly string[]): string {
  const near = nearMiss(value, choices);
  return near === undefined ? `Use ${listOf(choices)}.` : `Did you mean ${near}?`;
}

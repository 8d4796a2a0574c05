import { parseComparison, type Setting } from './comparisons.js';
import type { Condition } from './form.js';

function joined(word: 'and' | 'or', parts: readonly Condition[]): Condition {
  return {
    words: parts.map(({ words }) => words).join(` ${word} `),
    fields: parts.flatMap(({ fields }) => fields),
    holds: (facts) => parts[word === 'and' ? 'every' : 'some']((part) => part.holds(facts)),
  };
}

/**
 * Reads comparisons joined by `and`, `or` and parentheses, such as
 * `SASN starts @ and (TXACT = A,B or not ZIP)`. The word `section` holds if any field of the
 * section is given.
 */
export function parseCondition(written: string, setting: Setting): Condition {
  const tokens = written
    .split(/([()]|\band\b|\bor\b)/)
    .map((token) => token.trim())
    .filter(Boolean);

  function series(word: 'and' | 'or', part: () => Condition): Condition {
    const parts = [part()];
    while (tokens[0] === word) {
      tokens.shift();
      parts.push(part());
    }
    return joined(word, parts);
  }

  function single(): Condition {
    const token = tokens.shift() ?? '';
    if (token === 'section') {
      const { section } = setting;
      const words = `any field of the section "${section.title}" is given`;
      return { words, fields: [], holds: (facts) => facts.isUsed(section) };
    }
    if (token !== '(') return parseComparison(token, setting);
    const inner = alternatives();
    if (tokens.shift() !== ')') throw new Error(`"${written}" lacks a closing parenthesis.`);
    return { ...inner, words: `(${inner.words})` };
  }

  const alternatives = (): Condition => series('or', () => series('and', single));

  const condition = alternatives();
  if (tokens.length > 0) throw new Error(`"${written}" runs on at "${tokens[0]}".`);
  return condition;
}

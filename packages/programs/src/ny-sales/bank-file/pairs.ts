import type { Field } from '@fisc/formats';
import type { Disagreement, FilePairing, Figures, SideOfPair } from '../../pairing/pairing.js';
import { ruleBook } from '../../reference/rule-book.js';

// prettier-ignore
export const pairRules = ruleBook('sales', {
  'pair-timestamp': { level: 'rejects-file', atIntake: true, description: 'The two files were created on one day with the same count and amount, and their timestamps differ.' },
  'pair-count':     { level: 'rejects-file', atIntake: true, description: 'The two files give different counts.' },
  'pair-amount':    { level: 'rejects-file', atIntake: true, description: 'The two files give different amounts.' },
});

type Compared = 'createdAt' | 'count' | 'amount';

export interface BankSide extends SideOfPair {
  /** Its timestamp is on its first record, and its totals on the line of the figure `totalsLine`. */
  readonly fields: Readonly<Record<Compared, Field<unknown>>>;
}

export function placeOf(
  { column, length, name }: Field<unknown>,
  line: Figures[string] | undefined,
): NonNullable<Disagreement['at']>[string] {
  return { line: Number(line), column, length, field: name };
}

/** Two files that must agree in timestamp, count and amount, and in whatever `more` compares. */
export function bankPairing(
  sides: readonly [BankSide, BankSide],
  more: FilePairing['judge'],
): FilePairing {
  const [first, second] = sides;
  return {
    with: 'file',
    sides,
    alike: ['createdOn', 'count', 'amount'],
    judge(one, other) {
      const differ = (
        figure: Compared,
        rule: keyof typeof pairRules,
        what: string,
      ): Disagreement[] => {
        if (one[figure] === other[figure]) return [];
        const line = figure === 'createdAt' ? 'headerLine' : 'totalsLine';
        const message = `The ${first.name} has the ${what} ${one[figure]}, and the ${second.name} has ${other[figure]}. Make them agree, and send both again.`;
        const at = {
          [first.program]: placeOf(first.fields[figure], one[line]),
          [second.program]: placeOf(second.fields[figure], other[line]),
        };
        return [{ rule: pairRules[rule], message, at }];
      };
      return [
        ...(one.key === other.key ? [] : differ('createdAt', 'pair-timestamp', 'timestamp')),
        ...differ('count', 'pair-count', 'count'),
        ...differ('amount', 'pair-amount', 'total'),
        ...more(one, other),
      ];
    },
  };
}

import { amountTypesOf } from './convention.js';
import type { Element, Scheme } from './scheme.js';

const placeholders: Partial<Record<Element['holds'], string>> = {
  'taxpayer-id': 'id',
  fein: 'FEIN',
  'tax-type': 'type',
  period: 'YYMMDD',
  amount: 'cents',
};

/** The segment up to its first amount, as in `TXP*id*type*YYMMDD*T*cents\`. */
export function notTxpAdvice({ elements, amounts, convention, codes }: Scheme): string {
  const [type] = amountTypesOf(convention, codes.values().next().value);
  const words = elements
    .slice(0, amounts[0]?.amount.position)
    .map(({ holds, text }) =>
      holds === 'amount-type' ? type?.code : (placeholders[holds] ?? text),
    );
  return `The addenda is not a TXP segment. Write TXP*${words.join('*')}\\.`;
}

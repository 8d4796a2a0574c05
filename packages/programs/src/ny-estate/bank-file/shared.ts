import type { Destination } from '../../items.js';
import type { TaxTypeDefinition } from '../../program.js';
import type { ValuePart } from '../../settings/declared.js';
import { textLike } from '../../settings/value-types.js';

export const estateTax = {
  slug: 'estate',
  name: 'Estate',
  defaults: {
    penalties: {
      rules: [
        { method: 'PERCENT_PER_MONTH', failure: 'LATE_PAYMENT', percent: '0.5', capPercent: '25' },
      ],
    },
  },
} as const satisfies TaxTypeDefinition;

const endOfNextMonth = { monthsAfter: 1, day: 31 };

export const transferTax = {
  slug: 'generation-skipping',
  name: 'Generation-Skipping Transfer',
  defaults: {
    dueDates: {
      monthly: endOfNextMonth,
      quarterly: endOfNextMonth,
      annual: { monthsAfter: 4, day: 15 },
    },
  },
} as const satisfies TaxTypeDefinition;

export const bankName = {
  label: 'Bank name',
  help: 'The name that the bank writes in its header. Until it is set, any name passes.',
  type: textLike(/^[ -~]{1,8}$/, 'up to 8 characters'),
  initial: null,
} as const satisfies ValuePart;

/** Nine digits are a TIN, which is never reported. A TF or ES number is the agency's own. */
export function namedBy(id: string | null): Pick<Destination, 'taxpayerId' | 'tin'> {
  if (id === null || /^(ES)?0+$/.test(id)) return { taxpayerId: null, tin: null };
  return /^\d/.test(id) ? { taxpayerId: null, tin: id } : { taxpayerId: id, tin: null };
}

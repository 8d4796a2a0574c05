import type { Destination } from '../../items.js';
import type { TaxTypeDefinition } from '../../program.js';

export const iftaTax = {
  slug: 'ifta',
  name: 'IFTA',
  defaults: {
    penalties: {
      rules: [{ method: 'GREATER_OF', failure: 'EITHER', amount: '50.00', percent: '10' }],
    },
  },
} as const satisfies TaxTypeDefinition;

/** Each character is worth its place here. A blank is worth 0, and any other 37. */
const valued = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ&';

function valueOf(character: string): number {
  if (character === ' ') return 0;
  return valued.includes(character) ? valued.indexOf(character) : valued.length;
}

/** From 1 to 9. The jurisdiction's two letters do not count. */
export function iftaCheckDigit(license: string): string {
  const characters = [...license.toUpperCase().slice(2, 13)];
  const sum = characters.reduce((total, each, at) => total + valueOf(each) * (at + 1), 0);
  return `${9 - (sum % 9)}`;
}

/** What the bank keys where it cannot read a license number. */
export function isUnknown(license: string): boolean {
  return /^..9{11}$/.test(license);
}

/** A New York license is most often made of a TIN. Another jurisdiction's names no account by it. */
export function namedBy(license: string | null): Pick<Destination, 'taxpayerId' | 'tin'> {
  if (license === null || isUnknown(license)) return { taxpayerId: null, tin: null };
  return { taxpayerId: license, tin: /^NY(\d{9})/.exec(license)?.[1] ?? null };
}

/** As the guide's name check has it. */
export function nameCheckOf(name: string): string {
  return name.toUpperCase().slice(0, 4).trimEnd();
}

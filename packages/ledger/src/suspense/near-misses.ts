export type Slip = 'ONE_DIGIT_OFF' | 'TWO_SWAPPED' | 'DIGIT_MISSING_OR_EXTRA';

const digits = [...'0123456789'];

/** Every number that one slip of the hand would turn into this one, with the slip. */
export function nearMisses(typed: string): Map<string, Slip> {
  const misses = new Map<string, Slip>();
  const add = (number: string, slip: Slip): void => {
    if (number !== typed && !misses.has(number)) misses.set(number, slip);
  };
  for (let at = 0; at <= typed.length; at++) {
    const [before, from, after] = [typed.slice(0, at), typed.slice(at), typed.slice(at + 1)];
    for (const digit of digits) add(before + digit + from, 'DIGIT_MISSING_OR_EXTRA');
    if (from === '') break;
    add(before + after, 'DIGIT_MISSING_OR_EXTRA');
    for (const digit of digits) add(before + digit + after, 'ONE_DIGIT_OFF');
    for (let gap = 0; gap < after.length; gap++) {
      const swapped =
        after.charAt(gap) + after.slice(0, gap) + from.charAt(0) + after.slice(gap + 1);
      add(before + swapped, 'TWO_SWAPPED');
    }
  }
  return misses;
}

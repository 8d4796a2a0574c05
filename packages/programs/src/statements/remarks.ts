import type { IsoDate } from '../items.js';
import type { ReadContext } from '../program.js';
import { txpPrograms } from '../txp-programs.js';
import type { TriedAddenda } from '../txp/try-addenda.js';

const remarksLimit = 20_000;

/** Wire networks keep `*` for themselves or cannot carry it, so banks put another mark in its place. */
const opening = /(?<![A-Z\d])TXP([*:/|])/gi;

export function mentionsTxp(remarks: readonly string[]): boolean {
  return waysToJoin(remarks).some((text) => text.search(opening) >= 0);
}

/** A bank cuts text wherever a line is full, or else puts one matter on each line. */
function waysToJoin(remarks: readonly string[]): string[] {
  const ways = [remarks.join(''), remarks.map((piece) => piece.trim()).join(''), remarks.join(' ')];
  return [...new Set(ways.map((text) => text.slice(0, remarksLimit)))];
}

/** The segments in some text, as an addenda would have them. One ends where other words start. */
function segmentsIn(text: string): string {
  const segments = [...text.matchAll(opening)].map(({ index, 1: mark }) => {
    const rest = text.slice(index, index + 200).replaceAll(mark ?? '*', '*');
    return `${/^(?:[\w.-]| *\* *)+/.exec(rest)?.[0].toUpperCase()}\\`;
  });
  return [...new Set(segments)].join('');
}

const errorsOf = ({ findings }: TriedAddenda): number =>
  findings.filter(({ severity }) => severity === 'error').length;

/** Of readings that all fail, the likeliest meant knows the tax type code, and has the fewest faults. */
const distance = (tried: TriedAddenda): number =>
  (tried.taxType && tried.taxTypeCode ? 0 : 100) + errorsOf(tried);

export type Remarks = TriedAddenda | 'none' | 'ambiguous';

/** Reads a wire's remarks by each of the agency's conventions. */
export function readRemarks(
  remarks: readonly string[],
  amount: bigint,
  today: IsoDate,
  context: ReadContext,
): Remarks {
  const candidates =
    context.txpPrograms ?? txpPrograms.map((program) => ({ program, settings: undefined }));
  const texts = [...new Set(waysToJoin(remarks).map(segmentsIn))].filter((text) => text !== '');
  const readings = texts.flatMap((text) =>
    candidates.flatMap(
      ({ program, settings }) => program.txp?.tryAddenda(text, { amount, today, settings }) ?? [],
    ),
  );
  const clean = readings.filter((tried) => errorsOf(tried) === 0);
  const sound = clean.length > 0 ? clean : readings.filter(({ fault }) => !fault);
  const places = new Set(
    sound.map(({ taxpayerId, taxType, periodEnd }) => `${taxpayerId} ${taxType} ${periodEnd}`),
  );
  if (places.size > 1) return 'ambiguous';
  return sound[0] ?? readings.sort((a, b) => distance(a) - distance(b))[0] ?? 'none';
}

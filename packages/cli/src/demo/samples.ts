import type { IsoDate } from '@fisc/db';
import { findProgram, type Program, type Registration } from '@fisc/programs';

/** The day by which all that the programs' samples speak of has happened. */
const samplesEnd = '2026-12-17';

/** A sample's dates are fixed, so it comes late enough for them where today allows. */
export function arrivalOf(day: IsoDate, today: IsoDate): IsoDate {
  return day < samplesEnd && samplesEnd <= today ? samplesEnd : day;
}

export function programNamed(id: string): Program {
  const program = findProgram(id);
  if (!program) throw new Error(`The demo needs the program ${id}.`);
  return program;
}

export interface Recasting {
  readonly count: number;
  /** Not 1, which is that of the sample that visitors download. */
  readonly seed: number;
  /** One digit, which sets its taxpayers' numbers apart from every other cast's. */
  readonly cast: number;
  /** What its taxpayers do, by which they are named. Absent: they keep their names. */
  readonly trades?: readonly string[];
}

/** Puts the cast's digit in the place of the fourth from the end, which samples leave at zero. */
function renumbered(number: string, cast: number): string {
  return number.replace(/\d(?=\d{3}$)/, `${cast}`);
}

/**
 * A program's sample, told of other taxpayers. So it can be the demo's history, and leave the
 * periods that the downloadable sample files for as yet unfiled.
 */
export function recastSample(
  id: string,
  { count, seed, cast, trades }: Recasting,
): { text: string; accounts: Registration[] } {
  const program = programNamed(id);
  const options = { count, seed };
  let text = [...program.sample(options)].join('');
  const accounts = [...(program.sampleAccounts?.(options) ?? [])].map((account, index) => {
    const tin = renumbered(account.tin, cast);
    // Iowa's permit numbers start with the FEIN.
    const accountNumber = account.accountNumber.startsWith(account.tin)
      ? account.accountNumber.replace(account.tin, tin)
      : renumbered(account.accountNumber, cast);
    // A number that ends in zeros also occurs where one amount runs into the next.
    const written = new RegExp(account.accountNumber.replace(/0{4}$/, '$&(?!\\d)'), 'g');
    text = text.replace(written, accountNumber).replaceAll(account.tin, tin);
    const [place] = account.name.split(' ');
    const name = trades ? `${place} ${trades[index % trades.length]}` : account.name;
    return { ...account, accountNumber, tin, name };
  });
  return { text, accounts };
}

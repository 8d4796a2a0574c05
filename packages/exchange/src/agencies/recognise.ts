import type { IsoDate } from '@fisc/db';
import { isX12Answer, type Source } from '@fisc/programs';
import type { AgencyProgram } from './agency-programs.js';
import { withTables, type SettingsWithDb } from './stored-tables.js';

const itemsCompared = 100;

/** How many of a file's first items would not post. */
async function faultsUnder(
  { program, settings }: AgencyProgram,
  source: Source,
  today: IsoDate,
): Promise<number> {
  const outcomes: string[] = [];
  for await (const { items } of program.read(source, { today, settings })) {
    outcomes.push(...items.slice(0, itemsCompared).map(({ outcome }) => outcome));
    if (outcomes.length >= itemsCompared) break;
  }
  return outcomes.slice(0, itemsCompared).filter((outcome) => outcome !== 'accepted').length;
}

/**
 * An agency's TXP programs may share a bank, and a copied convention much else. So where several
 * of them know a file, it goes to the one that reads it best, and in a tie to the first.
 */
export async function recogniseAmong(
  held: SettingsWithDb,
  source: Source,
  candidates: readonly AgencyProgram[],
  today: IsoDate,
): Promise<AgencyProgram | undefined> {
  const rivals: AgencyProgram[] = [];
  for (const candidate of candidates) {
    const { program } = candidate;
    if (rivals.length > 0 && !program.txp) break;
    // Tables may be large, so they are read only for a program that looks at its settings here.
    const { settings } =
      program.recognises.length > 1 ? await withTables(held, candidate, today) : candidate;
    if (!(await program.recognises(source, settings))) continue;
    if (!program.txp) return candidate;
    rivals.push(candidate);
  }
  // Any X12 program reads the answers to what the agency has sent.
  const x12Reader = candidates.find(({ program }) => program.x12Guides);
  if (rivals.length === 0 && x12Reader && (await isX12Answer(source))) return x12Reader;
  if (rivals.length < 2) return rivals[0];
  const faults: number[] = [];
  for (const rival of rivals) faults.push(await faultsUnder(rival, source, today));
  return rivals[faults.indexOf(Math.min(...faults))];
}

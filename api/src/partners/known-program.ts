import { knownPrograms, type AgencyProgram } from '@fisc/exchange';
import { todayOf } from '@fisc/ledger';
import type { Context } from '../graphql/context.js';
import { heldSettings } from '../programs/held-settings.js';

/** A program as the agency has it today, on or off. */
export async function programWithId(
  context: Context,
  id: string | null,
): Promise<AgencyProgram | undefined> {
  const [held, day] = [await heldSettings(context), todayOf(context.ledger)];
  const known = context.rows.once(`programs on ${day}`, () => knownPrograms(held, day));
  return known.find(({ program }) => program.id === id);
}

export async function programName(context: Context, id: string): Promise<string> {
  return (await programWithId(context, id))?.program.name ?? id;
}

import type { IsoDate } from '@fisc/db';
import type { LevelSettings, Program, StatementSettings, TxpSettings } from '@fisc/programs';
import { openSetting, type SettingsInHand } from './sealed-settings.js';

/** A program has some of these. */
export type ProgramSettings = Partial<TxpSettings & StatementSettings>;

/** What the agency has set, with the program's defaults for the rest. */
export function settingsInFull({
  program,
  settings,
}: {
  program: Program;
  settings?: object;
}): ProgramSettings {
  return program.settings?.parse(settings) ?? {};
}

/** Each part of a program's settings has its own dates, so that changing one leaves the rest. */
export const subjectOf = (programId: string, part: string): string => `${programId}/${part}`;

/** An edit of a convention can take away a rule whose level was set before. */
function forRulesInForce(settings: Partial<LevelSettings>, { rules = [] }: Program): object {
  const inForce = (levels: LevelSettings['levels']): LevelSettings['levels'] =>
    Object.fromEntries(
      Object.entries(levels).filter(([code]) => rules.some((rule) => rule.code === code)),
    );
  const { levels, senders } = settings;
  return {
    ...settings,
    ...(levels && { levels: inForce(levels) }),
    ...(senders && { senders: senders.map((each) => ({ ...each, rules: inForce(each.rules) })) }),
  };
}

export function settingsOfProgram(
  held: SettingsInHand,
  program: Program,
  on: IsoDate,
): object | undefined {
  const prefix = subjectOf(program.id, '');
  const parts = held.settings
    .subjects('program')
    .filter((subject) => subject.startsWith(prefix))
    .map(
      (subject) =>
        [subject.slice(prefix.length), openSetting(held, 'program', subject, on)] as const,
    )
    .filter(([, value]) => value !== undefined);
  return parts.length > 0 ? forRulesInForce(Object.fromEntries(parts), program) : undefined;
}

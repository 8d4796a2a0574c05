import { isAdjustable, nearMiss } from '@fisc/formats';
import type { RuleHeading, RuleLevels, SenderLevels } from '@fisc/formats';
import type { z } from 'zod';
import { settingsOf, type Settings, type Zod } from './schema.js';

export interface LevelSettings {
  /** For every sender. */
  readonly levels: RuleLevels;
  readonly senders: readonly SenderLevels[];
}

export const noLevels: LevelSettings = { levels: {}, senders: [] };

export function whyNotAdjustable(code: string, rules: readonly RuleHeading[]): string | undefined {
  const known = rules.find((rule) => rule.code === code);
  if (known) return isAdjustable(known) ? undefined : `${code} guards the money, and is always on.`;
  const codes = rules.map((rule) => rule.code);
  const near = nearMiss(code, codes);
  return `There is no such rule.${near ? ` Did you mean ${near}?` : ''}`;
}

/** The setting that makes a rule an error or a warning, or turns it off. */
export function ruleLevels(zod: Zod, rules: readonly RuleHeading[]): z.ZodType<RuleLevels> {
  return zod
    .record(zod.string(), zod.enum(['error', 'warning', 'off']))
    .superRefine((levels, context) => {
      for (const code of Object.keys(levels)) {
        const message = whyNotAdjustable(code, rules);
        if (message) context.addIssue({ code: 'custom', path: [code], message });
      }
    });
}

export function levelShape(
  zod: Zod,
  rules: readonly RuleHeading[],
): { [Key in keyof LevelSettings]: z.ZodType<LevelSettings[Key]> } {
  const advice =
    'Write the immediate origin or the company identification, of up to 10 characters.';
  const id = zod.string().trim().min(1, advice).max(10, advice);
  const levels = ruleLevels(zod, rules);
  return { levels, senders: zod.array(zod.strictObject({ id, rules: levels })).max(1000) };
}

/** The settings of an ACH program that has nothing but its rules to set. */
export function levelSettings(rules: readonly RuleHeading[]): Settings<LevelSettings> {
  return settingsOf(noLevels, (zod) => levelShape(zod, rules));
}

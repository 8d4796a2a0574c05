import { isAdjustable, nearMiss, type RuleHeading, type RuleLevels } from '@fisc/formats';
import type { z } from 'zod';
import type { Zod } from './schema.js';

function whyNotAdjustable(code: string, rules: readonly RuleHeading[]): string | undefined {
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

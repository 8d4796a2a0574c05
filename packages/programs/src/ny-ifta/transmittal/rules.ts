import type { TaxTypeDefinition } from '../../program.js';
import { returnChecks, ruleBook, type DescribedRule } from '../../reference/rule-book.js';
import { declareSettings } from '../../settings/declared.js';
import { codeLike } from '../../settings/value-types.js';
import { dlnCheck, fileRules, keyedRules, totalRules } from '../shared/rules.js';

/** Apart from `ifta`, since a jurisdiction is no carrier, and owes no carrier's penalty. */
export const transmittalFees = {
  slug: 'ifta-transmittal',
  name: 'IFTA Transmittals',
} as const satisfies TaxTypeDefinition;

/** An account number needs a digit. */
export const accountOf = (jurisdiction: string): string => `${jurisdiction}0`;

export const settings = declareSettings({
  jurisdiction: {
    label: 'Jurisdiction',
    help: "The agency's own, such as NY. The bank may serve several. Until it is set, what is sent to any of them posts.",
    type: codeLike(/^[A-Z]{2}$/, 'two letters'),
    initial: null,
  },
});

// prettier-ignore
export const rules = ruleBook('ifta', {
  'jurisdiction':       { level: 'holds-item', description: "A jurisdiction's code is not two letters." },
  'other-jurisdiction': { level: 'holds-item', description: "It is sent to another jurisdiction than the agency's setting." },
  'unsettled':          { level: 'warning',    description: "With this file, a jurisdiction's payments for a month are not what its transmittals total.", atIntake: true },
});

export const catalogue: readonly DescribedRule[] = [
  ...[fileRules, totalRules, keyedRules, rules].flatMap((book) => Object.values(book)),
  ...returnChecks.filter(({ code }) => code !== 'return.no-original'),
  dlnCheck,
];

import type { Level, RuleHeading } from '@fisc/formats';

export interface RuleEntry {
  readonly level: Level;
  /** The guide's own code for it. */
  readonly agencyCode?: string;
  /** What breaks it, as a short sentence. */
  readonly description: string;
  /** It needs the agency's records, so `fisc check` skips it and says so. */
  readonly atIntake?: boolean;
}

export type DescribedRule = RuleHeading & RuleEntry;

export type RuleBook<Name extends string> = Readonly<Record<Name, DescribedRule>>;

/** A program's rules by name. Each has the code `prefix.name`, and is a heading for a finding. */
export function ruleBook<Name extends string>(
  prefix: string,
  entries: Readonly<Record<Name, RuleEntry>>,
): RuleBook<Name> {
  const described = Object.entries<RuleEntry>(entries).map(([name, entry]) => [
    name,
    { code: `${prefix}.${name}`, ...entry },
  ]);
  return Object.fromEntries(described) as RuleBook<Name>;
}

/**
 * Describes a finding that intake makes for any program, such as `debit.duplicate`. In a program's
 * catalogue, it also lends that finding the guide's own code.
 */
export function intakeRule(
  code: string,
  entry: Omit<RuleEntry, 'atIntake' | 'level'> & Partial<Pick<RuleEntry, 'level'>>,
): DescribedRule {
  return { code, level: 'holds-item', ...entry, atIntake: true };
}

/** What intake checks of every return. */
export const returnChecks: readonly DescribedRule[] = [
  intakeRule('intake.repeat', {
    level: 'rejects-file',
    description: 'The file has already posted.',
  }),
  intakeRule('ledger.unknown-account', { description: 'The account is not registered.' }),
  intakeRule('ledger.closed-account', { description: 'The account is closed.' }),
  intakeRule('return.period-mismatch', {
    description: "The period does not fit the account's filing frequency.",
  }),
  intakeRule('return.already-filed', {
    description: 'An original is sent for a period that is already filed.',
  }),
  intakeRule('return.no-original', {
    description: 'An amendment is sent for a period that is not yet filed.',
  }),
];

/** What intake checks of every debit request. */
export const debitChecks: readonly DescribedRule[] = [
  intakeRule('debit.return-rejected', {
    description: 'The return that the debit would pay is rejected.',
  }),
  intakeRule('debit.duplicate', { description: 'The very same debit has already been asked for.' }),
  intakeRule('debit.too-far-ahead', {
    description: 'The debit is further ahead than the agency allows.',
  }),
  intakeRule('debit.cut-off', {
    level: 'warning',
    description: 'It is too late for the day asked, so the debit takes the next.',
  }),
];

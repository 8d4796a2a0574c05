import type { Finding, Problem } from './finding.js';

/**
 * What breaking a rule costs. The first two decide where money goes, so no setting changes them.
 * - `rejects-file`: the file cannot be trusted, and nothing in it posts.
 * - `holds-item`: the item goes to suspense, or is rejected alone.
 */
export type Level = 'rejects-file' | 'holds-item' | 'error' | 'warning';

/** Levels that stand in for the rules' own, by rule code. */
export type RuleLevels = Readonly<Record<string, 'error' | 'warning' | 'off'>>;

export interface SenderLevels {
  /** For NACHA, a file's immediate origin or a batch's company identification. */
  readonly id: string;
  readonly rules: RuleLevels;
}

export interface RuleHeading {
  readonly code: string;
  readonly level: Level;
  readonly agencyCode?: string;
}

export interface Rule<Subject> extends RuleHeading {
  readonly check: (subject: Subject) => Problem | undefined;
}

export function rule<Subject>(
  code: string,
  level: Level,
  check: Rule<Subject>['check'],
): Rule<Subject> {
  return { code, level, check };
}

export function isAdjustable({ level }: RuleHeading): boolean {
  return level === 'error' || level === 'warning';
}

export function toFinding(heading: RuleHeading, problem: Problem): Finding {
  return {
    severity: heading.level === 'warning' ? 'warning' : 'error',
    code: heading.code,
    agencyCode: heading.agencyCode ?? null,
    ...problem,
  };
}

/** Collects the findings of one reading, to be taken away a batch at a time. */
export class Findings {
  /** How many findings have rejected the file so far. */
  rejections = 0;
  private pending: Finding[] = [];

  private levels: RuleLevels;

  constructor(
    private readonly forAll: RuleLevels = {},
    private readonly senders: readonly SenderLevels[] = [],
  ) {
    this.levels = forAll;
  }

  /** Says who sent what follows. Where two of them set one rule, the later one's level holds. */
  sentBy(...ids: (string | null)[]): void {
    const known = ids.flatMap((id) => this.senders.filter((sender) => sender.id === id));
    this.levels = known.reduce((levels, { rules }) => ({ ...levels, ...rules }), this.forAll);
  }

  add(heading: RuleHeading, problem: Problem): void {
    const level = (isAdjustable(heading) ? this.levels[heading.code] : undefined) ?? heading.level;
    if (level === 'off') return;
    if (level === 'rejects-file') this.rejections += 1;
    this.pending.push(toFinding({ ...heading, level }, problem));
  }

  /** Runs every rule, and returns the first that holds the item, if any did. */
  check<Subject, Checked extends Rule<Subject>>(
    rules: readonly Checked[],
    subject: Subject,
  ): { rule: Checked; problem: Problem } | undefined {
    let held: { rule: Checked; problem: Problem } | undefined;
    for (const each of rules) {
      const problem = each.check(subject);
      if (problem === undefined) continue;
      this.add(each, problem);
      if (each.level === 'holds-item') held ??= { rule: each, problem };
    }
    return held;
  }

  /** The findings since the last call, in the order of the file. */
  take(): Finding[] {
    const taken = this.pending;
    this.pending = [];
    return taken.sort(byPlace);
  }
}

export function byPlace(a: Finding, b: Finding): number {
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}

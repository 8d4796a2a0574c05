import type { IsoDate, PartnerKind, PartnerStage } from '@fisc/db';
import { found, type Books } from '@fisc/ledger';
import { usualChecklist, type Checklist, type ChecklistStep } from '@fisc/programs';
import { knownPrograms } from '../../agencies/agency-programs.js';
import type { SettingsWithDb } from '../../agencies/stored-tables.js';
import { stageAllows } from '../stages.js';
import { evidenceOf, type Evidence } from './evidence.js';
import { ticksOf, type Tick } from './ticks.js';

export type { Tick };

export interface JudgedStep extends ChecklistStep {
  readonly needed: number;
  /** No more than are needed. */
  readonly ticks: readonly Tick[];
  readonly isDone: boolean;
}

/** How far a partner has come in one program. It is worked out afresh each time, and never stored. */
export interface Certification {
  readonly steps: readonly JudgedStep[];
  /** What keeps it from its next stage, or from filing, in sentences. */
  readonly blockers: readonly string[];
  /** Those of them that are no step of the checklist. */
  readonly warnings: readonly string[];
  /** The stage that it can move on to with nothing overridden. */
  readonly readyFor: PartnerStage | null;
}

const takesAchTests = (checklist: Checklist): boolean =>
  checklist.some(({ proof }) => proof.kind === 'ach-test');

/** A bank or a developer makes the files, and has no tax of its own to send a prenote for. */
function checklistFor(kind: PartnerKind, declared: Checklist): Checklist {
  const paysNoTax = kind === 'BANK' || kind === 'SOFTWARE_DEVELOPER';
  return paysNoTax && takesAchTests(declared) ? usualChecklist : declared;
}

/** The steps that stand in the way of a stage. Parallel lets real files post, so it is guarded too. */
export function stepsBefore(steps: readonly JudgedStep[], stage: PartnerStage): JudgedStep[] {
  if (!stageAllows(stage, 'PRODUCTION')) return [];
  return steps.filter(({ isDone, inParallel }) => !isDone && !(inParallel && stage === 'PARALLEL'));
}

export function showStep({ label, ticks, needed }: JudgedStep): string {
  return needed > 1 ? `${label} (${ticks.length} of ${needed})` : label;
}

function goalOf(stage: PartnerStage, steps: readonly JudgedStep[]): PartnerStage | null {
  if (stage === 'APPLIED') return 'TESTING';
  if (stage === 'TESTING' && steps.some(({ inParallel }) => inParallel)) return 'PARALLEL';
  return stage === 'TESTING' || stage === 'PARALLEL' ? 'PRODUCTION' : null;
}

function standingOf(evidence: Evidence, steps: readonly JudgedStep[]): Certification {
  const { stage, moves, partner, hasAccounts } = evidence;
  const goal = goalOf(stage, steps);
  const undone = goal ? stepsBefore(steps, goal) : [];
  const warnings: string[] = [];
  if (stage === 'SUSPENDED') warnings.push(`Suspended: ${moves.at(-1)?.action.reason}`);
  else if (!hasAccounts && partner.kind === 'AGENT') warnings.push('No client has authorized it');
  else if (!hasAccounts && takesAchTests(undone))
    warnings.push('No account is linked to it, so its prenote would not be seen');
  const blockers = [...undone.map((step) => `Needs: ${showStep(step)}`), ...warnings];
  return { steps, blockers, warnings, readyFor: undone.length === 0 ? goal : null };
}

/** By the id of each `PartnerProgram`. */
export async function certificationsOf(
  held: SettingsWithDb,
  placeIds: readonly bigint[],
  today: IsoDate,
): Promise<Map<bigint, Certification>> {
  const known = knownPrograms(held, today);
  const declaredBy = (id: string): Checklist =>
    known.find(({ program }) => program.id === id)?.program.checklist ?? usualChecklist;
  const calendar = { today, timeZone: held.agency.timeZone };
  const all = await evidenceOf(held.db, placeIds, today, (id) => takesAchTests(declaredBy(id)));
  return new Map(
    all.map((evidence) => {
      const steps = checklistFor(evidence.partner.kind, declaredBy(evidence.program)).map(
        (step) => {
          const needed = 'count' in step.proof ? step.proof.count : 1;
          const ticks = ticksOf(step, evidence, calendar).slice(0, needed);
          return { ...step, needed, ticks, isDone: ticks.length === needed };
        },
      );
      return [evidence.id, standingOf(evidence, steps)];
    }),
  );
}

export async function certificationOf(books: Books, placeId: bigint): Promise<Certification> {
  const all = await certificationsOf(books, [placeId], books.today);
  return found(all.get(placeId), 'program', 'program');
}

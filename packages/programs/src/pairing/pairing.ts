import { problemOnLine, toFinding, type Finding, type RuleHeading } from '@fisc/formats';
import { intakeRule, type DescribedRule } from '../reference/rule-book.js';

/** Counts as numbers, and money as `"12.50"`. They are stored in clear, so never a TIN. */
export type Figures = Readonly<Record<string, number | string | null>>;

/** What a file says of its pair. A rejected file says it too, if that much can be read. */
export interface PairSide {
  /** Equal in the two files of one pair, and in no other pair. */
  readonly key: string;
  readonly figures: Figures;
  /** What a retransmission would cite this file by. Absent: the key. */
  readonly stamp?: string;
  /** In a retransmission, the stamp of the rejected file. */
  readonly resends?: string;
}

export interface Disagreement {
  /** Anything but a warning rejects both files. */
  readonly rule: RuleHeading;
  /** Both senders read it, so it names both files. */
  readonly message: string;
  /** Where it is in each file, by the id of that file's program. */
  readonly at?: Readonly<Record<string, Pick<Finding, 'line' | 'column' | 'length' | 'field'>>>;
}

export interface SideOfPair {
  readonly program: string;
  /** As in "It waits for its advice of deposit". */
  readonly name: string;
}

/** Two programs whose files post together or not at all. Both have the same one as `pairing`. */
export interface FilePairing {
  readonly with: 'file';
  readonly sides: readonly [SideOfPair, SideOfPair];
  /** Two files with different keys meet all the same, to be judged, if these figures are equal. */
  readonly alike?: readonly string[];
  /** Is given the figures of two sound files in the order of `sides`, whichever came first. */
  judge(first: Figures, second: Figures): readonly Disagreement[];
}

/** Where a file stands with its partner. */
export interface PairStanding {
  /** Only `matched` has posted. */
  readonly status: 'waiting' | 'matched' | 'rejected' | 'withdrawn' | 'replaced';
  /** In sentences, with what is to happen next. */
  readonly message: string;
}

export function otherSide({ sides: [first, second] }: FilePairing, program: string): SideOfPair {
  return first.program === program ? second : first;
}

/** The findings of one program's file, when it is set against its partner. */
export function judgePair(
  pairing: FilePairing,
  program: string,
  { own, partner }: { own: Figures; partner: Figures },
): Finding[] {
  const isFirst = pairing.sides[0].program === program;
  return (isFirst ? pairing.judge(own, partner) : pairing.judge(partner, own)).map(
    ({ rule, message, at }) =>
      toFinding(rule, { ...problemOnLine(null, message), ...at?.[program] }),
  );
}

const rejecting = (code: string, description: string): DescribedRule =>
  intakeRule(code, { level: 'rejects-file', description });

/** What intake checks of every file of a pair. */
// prettier-ignore
export const pairChecks: readonly DescribedRule[] = [
  rejecting('pair.partner-rejected', 'The other file of the pair is rejected.'),
  rejecting('pair.already-waiting',  'A file for the same side of the same pair is already waiting.'),
  rejecting('pair.already-posted',   'The pair has already posted.'),
  rejecting('pair.not-rejected',     'A retransmission cites a file that was not rejected, or that never came.'),
  rejecting('pair.withdrawn',        'Staff withdrew the file while it waited.'),
];

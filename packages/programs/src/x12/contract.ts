import type { Problem, RuleHeading, x12 } from '@fisc/formats';
import type { Acknowledgment, Reception } from '../acknowledgments/reception.js';
import type { Item } from '../items.js';
import type { Program, ReadContext } from '../program.js';
import type { Reference } from '../reference/reference.js';
import type { DescribedRule } from '../reference/rule-book.js';
import type { ReturnPart } from '../return-parts.js';

/** One transaction set, as a guide's program sees it. */
export interface OpenSet {
  readonly isa: x12.Segment;
  readonly gs: x12.Segment;
  readonly st: x12.Segment;
  readonly guide: x12.Guide;
  /** Its lines, and its envelopes. `lastLine` is final once the set ends. */
  readonly envelope: x12.TransactionSet;
  readonly isTest: boolean;
  /** So far it breaks no rule of syntax, so the 997 would accept it. */
  readonly isSound: boolean;
  /** By its syntax, or by a rule that holds it. All its items are then rejected. */
  readonly isRejected: boolean;
  /** Adds a finding. A rule whose level is `holds-item` rejects the set. */
  add(rule: RuleHeading, problem: Problem): void;
  /** Adds a finding that leaves the set standing, for an item that is rejected by itself. */
  addAlone(rule: RuleHeading, problem: Problem): void;
  addPart(part: ReturnPart): void;
}

/** Both are called for an unsound set too, in which anything may be missing. */
export interface SetReader {
  /** A loop that the map marks `streams` has ended. Inner loops end first. */
  loop?(loop: x12.Loop): void;
  /** @param root The set, with all that did not stream. */
  end(root: x12.Loop): readonly Item[];
}

export interface EndedSet {
  readonly set: OpenSet;
  /** A review may put others in their place. */
  items: readonly Item[];
}

/** Makes a further answer to the sender of a set, in an envelope that mirrors the one it came in. */
export type Reply = (
  to: x12.TransactionSet,
  functionalId: string,
  set: x12.SetToWrite,
) => Promise<string>;

/** What a guide does with one file. */
export interface FileReader {
  readSet(set: OpenSet): SetReader;
  /** For rules that need `context.register`: a few hundred sets at a time, before they are final. */
  review?(sets: readonly EndedSet[]): Promise<void>;
  /** After the last set: for rules about the whole file. It may give more totals. */
  end?(file: OpenFile): Readonly<Record<string, number | string>> | undefined;
  /** Answers that follow the 997 and the TA1. */
  answers?(reception: Reception, reply: Reply): Promise<readonly Acknowledgment[]>;
}

export interface OpenFile {
  readonly interchanges: readonly x12.Interchange[];
  add(rule: RuleHeading, problem: Problem): void;
}

/** The first of each in a file. Its first 2 KB are read. */
export interface Opening {
  readonly isa: x12.Segment;
  readonly gs: x12.Segment;
  readonly st: x12.Segment;
  find(id: string): x12.Segment | undefined;
}

type Passed = 'id' | 'name' | 'description' | 'taxTypes' | 'sample' | 'sampleLimit';
type Optional = 'checklist' | 'settings' | 'sampleAccounts' | 'accountField';

export interface X12ProgramDefinition extends Pick<Program, Passed | Optional> {
  readonly guide: () => x12.Guide;
  /** Its own rules. Those of X12 are added. */
  readonly catalogue: readonly DescribedRule[];
  /** The guide's codes for the rules of X12, as `{ 'segment-count': '512' }`. */
  readonly agencyCodes?: Readonly<Partial<Record<x12.X12RuleName, string>>>;
  /** The map's tables, and the rulings that all X12 programs share, are added. */
  readonly reference: () => Reference;
  /** Whether the file is for this agency. Its first set must also be the guide's. */
  readonly recognises: (opening: Opening) => boolean;
  readonly open: (context: ReadContext) => FileReader;
  /** Another sign of test data than ISA15. */
  readonly isTest?: (isa: x12.Segment) => boolean;
  /** The guide lets a sender use a GS06 again in a later interchange. */
  readonly reusesGroupNumbers?: boolean;
  /** False for a 997 with no AK3 or AK4, and only A or R as its verdicts. */
  readonly details?: boolean;
}

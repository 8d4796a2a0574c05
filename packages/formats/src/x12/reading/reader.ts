import type { Findings, RuleHeading } from '../../findings/rule.js';
import { listOf } from '../../findings/wording.js';
import { standardSegment } from '../definitions/dictionary.js';
import type { Guide, SegmentDefinition } from '../definitions/model.js';
import { x12Rules } from '../rules.js';
import { envelopeSegment } from '../standard/envelope.js';
import { standard997 } from '../standard/sets.js';
import type { Segment } from '../syntax/segment.js';
import { checkElements } from './elements.js';
import { addCode, isAcknowledgmentGroup, noteOn, partyOf, plainNumber } from './envelopes.js';
import type { Group, Interchange, TransactionSet, X12Totals } from './envelopes.js';
import { valueIn } from './fault.js';
import { checkGroupHeader, checkInterchangeHeader } from './headers.js';
import { isSegmentId } from './map-faults.js';
import { SetReading, type SetListener } from './set-reading.js';
import { checkGroupTrailer, checkInterchangeTrailer } from './trailers.js';

export interface ReaderOptions {
  readonly findings: Findings;
  /** The sets that may come, besides the 997. With none, any may, and only envelopes are checked. */
  readonly guides: readonly Guide[];
  /** Keeps what an acknowledgment needs of each set. */
  readonly keepsSets: boolean;
  /** A control number that comes twice in the file is only a warning. */
  readonly allowsRepeats?: boolean;
  readonly openSet: (set: TransactionSet, header: Segment, guide: Guide | undefined) => SetListener;
}

/** The most faults that the 997s of one file detail. */
export const detailLimit = 10_000;

/** What may stand between the ISA and the first group, besides a TA1. */
const services = ['ISB', 'ISE', 'TA3', 'ISX'];

/** Follows the envelopes of a file, segment by segment, and has each set read by its guide. */
export class X12Reader {
  readonly totals: X12Totals = { interchanges: 0, groups: 0, sets: 0, segments: 0 };
  readonly interchanges: Interchange[] = [];
  private interchange: Interchange | undefined;
  private group: Group | undefined;
  private set: SetReading | undefined;
  private readonly usedInFile = new Set<string>();
  private readonly usedInGroup = new Set<string>();
  private details = 0;
  private lastMisplaced = -1;

  constructor(private readonly options: ReaderOptions) {}

  push(segment: Segment): void {
    this.route(segment);
    this.totals.segments += 1;
  }

  end(): void {
    this.closeInterchange(undefined);
  }

  private route(segment: Segment): void {
    switch (segment.id) {
      case 'ISA':
        return this.openInterchange(segment);
      case 'GS':
        return this.interchange ? this.openGroup(segment, this.interchange) : this.stray(segment);
      case 'ST':
        return this.group ? this.openSet(segment, this.group) : this.stray(segment);
      case 'SE':
        return this.set ? this.closeSet(segment) : this.stray(segment);
      case 'GE':
        return this.group ? this.closeGroup(segment) : this.stray(segment);
      case 'IEA':
        return this.interchange ? this.closeInterchange(segment) : this.stray(segment);
      default:
        return this.set ? this.set.push(segment) : this.stray(segment);
    }
  }

  private openInterchange(header: Segment): void {
    this.closeInterchange(undefined);
    this.totals.interchanges += 1;
    header.definition = envelopeSegment('ISA');
    const lastLine = header.line;
    this.interchange = { header, lastLine, groups: [], answers: [], note: null, isRejected: false };
    this.interchanges.push(this.interchange);
    const key = `${partyOf(header, 'sender')} ${header.value(15)}`;
    if (this.isRepeat(key, header, 13, x12Rules['interchange-repeat']))
      noteOn(this.interchange, '025', true);
  }

  private openGroup(header: Segment, interchange: Interchange): void {
    this.closeGroup(undefined);
    this.totals.groups += 1;
    this.usedInGroup.clear();
    this.group = { header, interchange, sets: [], setCount: 0, statedCount: null, codes: [] };
    interchange.groups.push(this.group);
    const { guides, findings } = this.options;
    checkGroupHeader(this.group, isAcknowledgmentGroup(this.group) ? [] : guides, findings);
    if (this.isRepeat(`${interchange.header.line}`, header, 6, x12Rules['group-repeat']))
      addCode(this.group, 19);
  }

  private isRepeat(scope: string, header: Segment, position: number, rule: RuleHeading): boolean {
    const key = `${scope} ${plainNumber(header.value(position))}`;
    if (this.usedInFile.size < this.usedInFile.add(key).size) return false;
    const { findings, allowsRepeats } = this.options;
    const message = `${header.designator(position)} repeats a control number from earlier in the file. Give each its own.`;
    const level = allowsRepeats ? 'warning' : rule.level;
    findings.add({ ...rule, level }, header.problem(position, message));
    return !allowsRepeats;
  }

  private openSet(header: Segment, group: Group): void {
    this.closeSet(undefined);
    this.totals.sets += 1;
    group.setCount += 1;
    const { guides, findings, keepsSets, openSet } = this.options;
    const [id, controlNumber, { line }] = [header.value(1), header.value(2), header];
    const set = { id, controlNumber, line, lastLine: line, group, codes: [], faults: [] };
    if (keepsSets) group.sets.push(set);
    const isAnswer = isAcknowledgmentGroup(group);
    const guide = (isAnswer ? [standard997()] : guides).find(
      (each) => each.set === id && each.functionalId === group.header.value(1),
    );
    const keep = (): boolean => keepsSets && this.details++ < detailLimit;
    this.set = new SetReading(set, header, guide, openSet(set, header, guide), findings, keep);
    if (!guide && guides.length > 0 && id.length === 3) {
      const wanted = isAnswer ? '997' : listOf(guides.map((each) => each.set));
      const message = `${valueIn(header, 1)} is not a set that this program reads in this group. It reads ${wanted}.`;
      this.set.reject(1, x12Rules['set-unsupported'], header.problem(1, message));
    }
    if (this.usedInGroup.size === this.usedInGroup.add(controlNumber).size) {
      const message = 'ST02 repeats that of an earlier set in the group. Give each set its own.';
      this.set.reject(23, x12Rules['set-repeat'], header.problem(2, message));
    }
  }

  private closeSet(trailer: Segment | undefined): void {
    this.set?.end(trailer);
    this.set = undefined;
  }

  private closeGroup(trailer: Segment | undefined): void {
    this.closeSet(undefined);
    if (this.group) checkGroupTrailer(this.group, trailer, this.options.findings);
    this.group = undefined;
  }

  private closeInterchange(trailer: Segment | undefined): void {
    this.closeGroup(undefined);
    const { interchange } = this;
    if (!interchange) return;
    const { guides, findings } = this.options;
    // Which guide the ISA answers to, if any, is known only from the groups that it holds.
    const guide = guides.find(({ functionalId }) =>
      interchange.groups.some(({ header }) => header.value(1) === functionalId),
    );
    checkInterchangeHeader(interchange, guide?.isa ?? envelopeSegment('ISA'), findings);
    checkInterchangeTrailer(interchange, trailer, findings);
    interchange.lastLine = trailer?.line ?? this.totals.segments;
    this.interchange = undefined;
  }

  /** A segment that is in no transaction set. A run of them gets one finding. */
  private stray(segment: Segment): void {
    const { interchange, options } = this;
    if (interchange && !this.group && services.includes(segment.id)) return;
    if (interchange && !this.group && segment.id === 'TA1') {
      interchange.answers.push(segment);
      return checkElements(segment, standardSegment('TA1') as SegmentDefinition, ({ problem }) =>
        options.findings.add(x12Rules['envelope-note'], problem),
      );
    }
    const follows = this.lastMisplaced === segment.line - 1;
    this.lastMisplaced = segment.line;
    if (follows) return;
    const opener = this.group ? 'ST' : interchange ? 'GS' : 'ISA';
    const what = isSegmentId(segment.id) ? segment.id : 'This text';
    const message = `${what} has no open ${opener} before it. Restore the ${opener}, or remove it.`;
    options.findings.add(x12Rules.misplaced, segment.problem(0, message));
    if (interchange) noteOn(interchange, '022', true);
  }
}

import type { Problem } from '../../findings/finding.js';
import type { Findings, RuleHeading } from '../../findings/rule.js';
import { standardSegment } from '../definitions/dictionary.js';
import type { Guide, SegmentDefinition } from '../definitions/model.js';
import { x12Rules } from '../rules.js';
import { binaryPosition, type Segment } from '../syntax/segment.js';
import { checkElements } from './elements.js';
import { addCode, plainNumber, type TransactionSet } from './envelopes.js';
import { elementFault, valueIn, type Fault } from './fault.js';
import type { Loop } from './loop.js';
import { badId, isSegmentId } from './map-faults.js';
import { Walker } from './walker.js';

/** Hears of one transaction set as it is read. */
export interface SetListener {
  /** A loop that streams has ended. */
  loop?(loop: Loop): void;
  /** @param root The set with all that did not stream. Undefined if no guide reads it. */
  end(root: Loop | undefined): void;
}

const segmentsInError = 5;

/** One transaction set, from its ST to its SE. */
export class SetReading {
  private readonly walker: Walker | undefined;

  /** @param keep Whether there is room for one more fault in the 997. */
  constructor(
    readonly set: TransactionSet,
    private readonly header: Segment,
    guide: Guide | undefined,
    private readonly listener: SetListener,
    private readonly findings: Findings,
    private readonly keep: () => boolean,
  ) {
    const definition = guide?.root.definition ?? (standardSegment('ST') as SegmentDefinition);
    checkElements(header, definition, (fault) => {
      const position = fault.element?.position ?? 0;
      if (position > 2 || fault.element?.definition?.rule) this.fault(fault);
      else this.reject(position === 1 ? 6 : 7, x12Rules['set-header'], fault.problem);
    });
    const loop = (each: Loop): void => listener.loop?.(each);
    this.walker = guide && new Walker(guide, header, { fault: this.fault, loop });
  }

  /** @param code AK502. */
  reject(code: number, rule: RuleHeading, problem: Problem): void {
    this.findings.add(rule, problem);
    addCode(this.set, code);
  }

  push(segment: Segment): void {
    this.set.lastLine = segment.line;
    if (this.walker) this.walker.push(segment);
    else if (!isSegmentId(segment.id)) this.fault(badId(segment));
    if (binaryPosition(segment.id) > 0) this.checkBinary(segment);
  }

  end(trailer: Segment | undefined): void {
    if (trailer) this.checkTrailer(trailer);
    else {
      const message = 'The transaction set has no SE. End it with one, or send the whole file.';
      this.reject(2, x12Rules['set-trailer'], this.header.problem(0, message));
    }
    this.listener.end(this.walker?.end(this.set.lastLine));
  }

  private readonly fault = (fault: Fault): void => {
    if (fault.rule.level === 'warning') return this.findings.add(fault.rule, fault.problem);
    this.reject(segmentsInError, fault.rule, fault.problem);
    if (this.keep()) this.set.faults.push(fault);
  };

  private checkBinary(segment: Segment): void {
    const position = binaryPosition(segment.id);
    const [stated, data] = [segment.integer(position - 1), segment.raw(position)];
    if (stated === data.length || stated === Buffer.byteLength(data)) return;
    const message = `${valueIn(segment, position - 1)} is not the length of the data that follows. Give its length in bytes.`;
    const name = data.length < (stated ?? 0) ? 'element-short' : 'element-long';
    this.fault(elementFault(name, segment, [position - 1], message));
  }

  private checkTrailer(trailer: Segment): void {
    const { set } = this;
    trailer.definition = standardSegment('SE');
    set.lastLine = trailer.line;
    const count = set.lastLine - set.line + 1;
    if (trailer.integer(1) !== count) {
      const message = `${valueIn(trailer, 1)} is not the number of segments from ST to SE, which is ${count}. Correct it, or restore what is lost.`;
      this.reject(4, x12Rules['segment-count'], trailer.problem(1, message));
    }
    if (plainNumber(trailer.value(2)) !== plainNumber(set.controlNumber)) {
      const message = `SE02 differs from ST02 in segment ${set.line}. Make them the same.`;
      this.reject(3, x12Rules['set-control'], trailer.problem(2, message));
    }
  }
}

import type { Findings } from '../../findings/rule.js';
import { standardSegment } from '../definitions/dictionary.js';
import { x12Rules } from '../rules.js';
import type { Segment } from '../syntax/segment.js';
import { addCode, noteOn, plainNumber, type Group, type Interchange } from './envelopes.js';
import { valueIn } from './fault.js';

export function checkGroupTrailer(
  group: Group,
  trailer: Segment | undefined,
  findings: Findings,
): void {
  const { header, setCount } = group;
  if (!trailer) {
    const message = 'The group has no GE. End it with one, or send the whole file.';
    findings.add(x12Rules['group-trailer'], header.problem(0, message));
    return addCode(group, 3);
  }
  trailer.definition = standardSegment('GE');
  group.statedCount = trailer.integer(1);
  if (plainNumber(trailer.value(2)) !== plainNumber(header.value(6))) {
    const message = `GE02 differs from GS06 in segment ${header.line}. Make them the same.`;
    findings.add(x12Rules['group-control'], trailer.problem(2, message));
    addCode(group, 4);
  }
  if (group.statedCount !== setCount) {
    const message = `${valueIn(trailer, 1)} is not the number of sets in the group, which is ${setCount}. Correct it, or restore what is lost.`;
    findings.add(x12Rules['set-count'], trailer.problem(1, message));
    addCode(group, 5);
  }
}

export function checkInterchangeTrailer(
  interchange: Interchange,
  trailer: Segment | undefined,
  findings: Findings,
): void {
  const { header, groups } = interchange;
  if (!trailer) {
    const message = 'The interchange has no IEA, so it may have been cut short. Send all of it.';
    findings.add(x12Rules['interchange-trailer'], header.problem(0, message));
    return noteOn(interchange, '023', true);
  }
  trailer.definition = standardSegment('IEA');
  if (plainNumber(trailer.value(2)) !== plainNumber(header.value(13))) {
    const message = `IEA02 differs from ISA13 in segment ${header.line}. Make them the same.`;
    findings.add(x12Rules['interchange-control'], trailer.problem(2, message));
    noteOn(interchange, '001', true);
  }
  if (trailer.integer(1) !== groups.length) {
    const message = `${valueIn(trailer, 1)} is not the number of groups, which is ${groups.length}. Correct it, or restore what is lost.`;
    findings.add(x12Rules['group-count'], trailer.problem(1, message));
    noteOn(interchange, '021', true);
  }
}

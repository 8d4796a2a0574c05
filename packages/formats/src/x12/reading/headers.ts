import type { Findings } from '../../findings/rule.js';
import { listOf } from '../../findings/wording.js';
import type { Guide, SegmentDefinition } from '../definitions/model.js';
import { x12Rules } from '../rules.js';
import { envelopeSegment } from '../standard/envelope.js';
import { headerWidths } from '../writing/writer.js';
import { checkElements } from './elements.js';
import { addCode, noteOn, type Group, type Interchange } from './envelopes.js';
import { valueIn, type Fault } from './fault.js';

/** TA105 for a fault in each element of the ISA. */
// prettier-ignore
const notes = [
  '010', '011', '012', '013', '005', '006', '007', '008', '014', '015', '016', '017', '018', '019', '020', '027',
];
/** For a value that is well formed, but that the guide does not take. */
const unsupported: Readonly<Record<number, string>> = { 8: '009', 11: '002', 12: '003' };
const invalidContent = '024';
const invalidCode = 7;

/** AK905 for a fault in an element of the GS. The other elements have only the TA1's note. */
const groupCodes: Readonly<Record<number, number>> = { 1: 1, 6: 6, 8: 2 };

/** Reports a fault in a header, and says whether it rejects the file. */
function report({ rule, problem, element }: Fault, isVital: boolean, findings: Findings): boolean {
  const rejects = isVital || element?.definition?.isNarrowed === true;
  const own = element?.definition?.rule;
  if (own && rule.level === 'warning') findings.add(own, problem);
  else if (own) findings.add({ ...own, level: 'rejects-file' }, problem);
  else findings.add(x12Rules[rejects ? 'envelope-value' : 'envelope-note'], problem);
  return rejects;
}

function checkDelimiters(interchange: Interchange, findings: Findings): void {
  const { header } = interchange;
  const { component, repetition, terminator, element } = header.delimiters;
  if (/[A-Za-z0-9 ]/.test(component) || element === component || terminator === component) {
    const message =
      'ISA16 must be a sign that is neither the element separator nor the terminator.';
    findings.add(x12Rules.delimiters, header.problem(16, message));
    noteOn(interchange, '027', true);
  } else if (repetition === component || repetition === terminator) {
    const message = 'ISA11 must be U, or a sign that is no other delimiter.';
    findings.add(x12Rules['envelope-note'], header.problem(11, message));
    noteOn(interchange, '016', false);
  }
}

/** @param definition The standard's ISA, or a guide's. */
export function checkInterchangeHeader(
  interchange: Interchange,
  definition: SegmentDefinition,
  findings: Findings,
): void {
  const { header } = interchange;
  checkDelimiters(interchange, findings);
  checkElements(header, definition, (fault) => {
    const { position = 0, code } = fault.element ?? {};
    const rejects = report(fault, position === 13 || position === 15, findings);
    const note = (code === invalidCode && unsupported[position]) || notes[position - 1];
    if (fault.rule.level !== 'warning') noteOn(interchange, note ?? invalidContent, rejects);
  });
  const short = headerWidths.findIndex((width, index) => header.raw(index + 1).length < width);
  if (short < 0) return;
  const message = `${header.designator(short + 1)} is not padded to ${headerWidths[short]} characters. It is read all the same, but other translators need an ISA of 106.`;
  findings.add(x12Rules['header-padding'], header.problem(short + 1, message));
}

/** @param guides Those that the group must be for. With none, any group will do. */
export function checkGroupHeader(group: Group, guides: readonly Guide[], findings: Findings): void {
  const { header, interchange } = group;
  const guide = guides.find(({ functionalId }) => functionalId === header.value(1));
  checkElements(header, guide?.gs ?? envelopeSegment('GS'), (fault) => {
    const code = groupCodes[fault.element?.position ?? 0];
    const rejects = report(fault, code !== undefined, findings);
    if (fault.rule.level === 'warning') return;
    if (code) addCode(group, code);
    else noteOn(interchange, invalidContent, rejects);
  });
  if (guide || guides.length === 0 || group.codes.includes(1)) return;
  const wanted = listOf([...new Set(guides.map(({ functionalId }) => functionalId))]);
  const message = `${valueIn(header, 1)} is not a group that this program reads. Use ${wanted}, or another program.`;
  findings.add(x12Rules['envelope-value'], header.problem(1, message));
  addCode(group, 1);
}

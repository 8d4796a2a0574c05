import { listOf } from '../../findings/wording.js';
import type { ElementDefinition, SegmentDefinition, SyntaxRule } from '../definitions/model.js';
import type { Segment } from '../syntax/segment.js';
import { elementFault, valueIn, type FaultListener } from './fault.js';
import { flawIn } from './values.js';

function withoutBlanks(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === 32) end--;
  return end === text.length ? text : text.slice(0, end);
}

function checkValue(
  segment: Segment,
  element: ElementDefinition,
  written: string,
  position: number,
  component: number | undefined,
  report: FaultListener,
): void {
  const value = withoutBlanks(written);
  if (value === '') {
    if (element.usage !== 'M') return;
    const message = `${segment.designator(position, component)} is required. Fill it in.`;
    report(elementFault('element-missing', segment, [position, component], message));
  } else if (element.usage === 'N') {
    const message = `${segment.designator(position, component)} is not used in this guide. Leave it empty, and count the separators before it.`;
    report(elementFault('element-excluded', segment, [position, component], message));
  } else if (element.components) {
    checkComposite(segment, element.components, written, position, report);
  } else {
    const flaw = flawIn(element, value, written.length, segment.delimiters);
    if (!flaw) return;
    const message = `${valueIn(segment, position, component)} ${flaw[1]}`;
    report(elementFault(flaw[0], segment, [position, component], message));
  }
}

function checkComposite(
  segment: Segment,
  components: readonly ElementDefinition[],
  written: string,
  position: number,
  report: FaultListener,
): void {
  const separator = segment.delimiters.component;
  const values = written.includes(separator) ? written.split(separator) : [written];
  for (let index = 0; index < components.length; index++) {
    const element = components[index] as ElementDefinition;
    if (index >= values.length && element.usage !== 'M') continue;
    // A composite that is written as one value is spoken of as one.
    const component = index === 0 && values.length === 1 ? undefined : index + 1;
    checkValue(segment, element, values[index] ?? '', position, component, report);
  }
  if (values.length > components.length && values.slice(components.length).join('') !== '') {
    const message = `${segment.designator(position)} has more than its ${components.length} components. Remove the rest.`;
    report(elementFault('element-extra', segment, [position, components.length + 1], message));
  }
}

/** @param present A bit for each position that holds something. */
function isMet({ kind, positions }: SyntaxRule, present: number): boolean {
  let count = 0;
  for (const position of positions) count += (present >>> position) & 1;
  if (kind === 'R') return count > 0;
  if (kind === 'E') return count < 2;
  if (kind === 'P') return count === 0 || count === positions.length;
  if (((present >>> (positions[0] ?? 0)) & 1) === 0) return true;
  return kind === 'C' ? count === positions.length : count > 1;
}

function reportSyntax(
  segment: Segment,
  { kind, positions }: SyntaxRule,
  present: number,
  report: FaultListener,
): void {
  const names = (list: readonly number[], conjunction: string): string =>
    listOf(
      list.map((position) => segment.designator(position)),
      conjunction,
    );
  const given = positions.filter((position) => (present >>> position) & 1);
  const absent = positions.filter((position) => !given.includes(position));
  if (kind === 'E') {
    const message = `Only one of ${names(positions, 'and')} may be given. Remove the other.`;
    report(elementFault('element-excluded', segment, [given[1] ?? 0], message));
    return;
  }
  // An element that is required anyway has had its finding.
  if (absent.some((each) => segment.definition?.elements[each - 1]?.usage === 'M')) return;
  const wanted = names(absent, kind === 'R' || kind === 'L' ? 'or' : 'and');
  const reason = kind === 'R' ? '' : ` with ${names(given, 'and')}`;
  const message = `${wanted} must be given${reason}. Fill it in.`;
  report(elementFault('element-conditional', segment, [absent[0] ?? 0], message));
}

/** Checks each element of a segment, and then the syntax rules that tie them. */
export function checkElements(
  segment: Segment,
  definition: SegmentDefinition,
  report: FaultListener,
): void {
  segment.definition = definition;
  const values = segment.elements;
  const { elements, syntax } = definition;
  let present = 0;
  for (let position = 1; position <= elements.length; position++) {
    const element = elements[position - 1] as ElementDefinition;
    const written = position < values.length ? (values[position] as string) : '';
    if (written === '' && element.usage !== 'M') continue;
    if (withoutBlanks(written) !== '') present |= 1 << position;
    checkValue(segment, element, written, position, undefined, report);
  }
  if (values.length > elements.length + 1) {
    const extra = values.findIndex((value, at) => at > elements.length && value.trim() !== '');
    const message = `${segment.id} has only ${elements.length} elements. Remove the rest, or a stray separator.`;
    if (extra > 0) report(elementFault('element-extra', segment, [extra], message));
  }
  for (const rule of syntax)
    if (!isMet(rule, present)) reportSyntax(segment, rule, present, report);
}

import { x12 } from '@fisc/formats';
import { codeTable, type Reference, type ReferenceTable } from '../reference/reference.js';

const usages = { M: 'required', O: 'optional', N: 'not used' };

const sharedRulings = [
  'Delimiters come from each ISA. `line` is the number of a segment in the file, and `column` counts within that segment.',
  'A fault in a transaction set rejects that set alone. A fault in the controls of a group or an interchange rejects the whole file.',
  'The 997 speaks of syntax only. A TA1 is sent when ISA14 asks for one, or the interchange is rejected. Neither repeats ISA02 or ISA04.',
  'At intake, a control number that the sender has already used rejects the file. Tests and rejected files use up none.',
  'A file whose interchanges are all tests is checked in full, and posts nothing.',
];

function elementRows(
  { id, elements }: x12.SegmentDefinition,
  qualifiers: readonly x12.Qualifier[] = [],
): string[][] {
  return elements.flatMap((whole, index) => {
    const designator = `${id}${String(index + 1).padStart(2, '0')}`;
    const values = qualifiers.find(({ position }) => position === index + 1)?.values;
    return (whole.components ?? [whole]).flatMap((element, part) => {
      const usage = part === 0 ? whole.usage : element.usage;
      if (!element.isNarrowed && !(part === 0 && (values || usage === 'M'))) return [];
      const { name, type, min, max, codes, isClosed, reference } = element;
      const listed = values ?? (isClosed && reference !== 'I04' ? [...(codes?.keys() ?? [])] : []);
      const meanings = listed.map((code) => `\`${code}\` ${codes?.get(code) ?? ''}`.trim());
      const place = part === 0 ? designator : `${designator}-${part + 1}`;
      const need = usages[values ? 'M' : usage];
      return [[place, name, need, `${type} ${min}/${max}`, meanings.join('; ')]];
    });
  });
}

function flatten(node: x12.MapNode, path: readonly string[]): [x12.MapNode, readonly string[]][] {
  return (node.children ?? []).flatMap((child) => [
    [child, path] as [x12.MapNode, readonly string[]],
    ...flatten(child, [...path, child.key]),
  ]);
}

/** A guide's map, and then the elements that it narrows. Segments that are alike are listed once. */
export function guideTables({ isa, gs, root }: x12.Guide): ReferenceTable[] {
  const nodes = flatten(root, []);
  const map = nodes.map(([{ key, name, isRequired, max, children }, path]) => [
    path.map((each) => `\`${each}\``).join(' › '),
    `\`${key}\`${children ? ' loop' : ''}`,
    name,
    isRequired ? 'required' : 'optional',
    max === Infinity ? 'any' : `${max}`,
  ]);
  const sections = [
    ...[isa, gs, root.definition].map((each) => [each.id, elementRows(each)] as const),
    ...nodes.map(([node]) => [node.key, elementRows(node.definition, node.qualifiers)] as const),
  ];
  const distinct = new Map(sections.map((section) => [JSON.stringify(section), section]));
  const rows = [...distinct.values()].flatMap(([key, list]) =>
    list.map((row, index) => [index === 0 ? `\`${key}\`` : '', ...row]),
  );
  return [
    { title: 'Map', headings: ['Within', 'Segment', 'Name', 'Usage', 'Most'], rows: map },
    {
      title: 'Elements',
      note: 'These are the elements that the guide narrows, or that the standard requires.',
      headings: ['Segment', 'Element', 'Name', 'Usage', 'Type', 'Codes'],
      rows,
    },
  ];
}

export function withMap(reference: Reference, guide: x12.Guide): Reference {
  return {
    ...reference,
    rulings: [...reference.rulings, ...sharedRulings],
    tables: [...guideTables(guide), ...reference.tables],
  };
}

export function envelopeReference(): Reference {
  const codes = (title: string, element: string): ReferenceTable =>
    codeTable(title, x12.standardCodes()[element] ?? {});
  return {
    guide: 'ASC X12, interchange control structures and the 997',
    introduction: [
      'Any X12 file, of any version. Its envelopes are checked, and each transaction set is kept as a document. Nothing posts.',
      'It is answered by a 997, unless it is one. A 997 or a TA1 that comes in marks the interchange that it answers.',
    ],
    fromTheGuide: ['The ISA, GS and ST envelopes, the TA1, the 997, and their codes.'],
    rulings: [
      ...sharedRulings,
      'Within a set, only segment ids and the length of binary data are checked. A 997 is checked in full.',
      'An interchange or group control number that comes twice in one file is a warning from `fisc check`. Intake refuses it.',
    ],
    tables: [
      codes('TA1 notes (TA105)', 'I18'),
      codes('Group errors (AK905)', '716'),
      codes('Set errors (AK502)', '718'),
      codes('Segment errors (AK304)', '720'),
      codes('Element errors (AK403)', '723'),
    ],
  };
}

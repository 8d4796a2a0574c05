import { standardCodes } from '../standard/codes.js';
import { standardComposites, standardElements } from '../standard/elements.js';
import { standardSegments } from '../standard/segments.js';
import type { Codes, ElementUse, ElementUses, GuideDefinition } from './language.js';
import type { ElementDefinition, ElementType, SegmentDefinition } from './model.js';
import type { SyntaxRule, Usage } from './model.js';

export type Additions = Pick<GuideDefinition, 'elements' | 'segments'>;

type Attributes = Partial<Pick<ElementDefinition, 'usage' | 'type' | 'min' | 'max'>>;

function parseAttributes(text: string): Attributes {
  const parsed = text.split(' ').flatMap((word): Attributes[] => {
    if (word === '') return [];
    if (/^[MON]$/.test(word)) return [{ usage: word as Usage }];
    // A conditional element is optional until a syntax rule calls for it.
    if (/^[XC]$/.test(word)) return [{ usage: 'O' }];
    if (/^(ID|AN|DT|TM|R|N0|N2|B)$/.test(word)) return [{ type: word as ElementType }];
    const [, min, max] = /^(\d+)\/(\d+)$/.exec(word) ?? [];
    if (min === undefined) throw new Error(`"${word}" is no usage, type or length.`);
    return [{ min: Number(min), max: Number(max) }];
  });
  return parsed.reduce((all, each) => ({ ...all, ...each }), {});
}

export function parseSyntax(text: string): SyntaxRule[] {
  return (text.match(/\S+/g) ?? []).map((word) => {
    if (!/^[PRECL](\d\d){2,}$/.test(word)) throw new Error(`"${word}" is no syntax rule.`);
    const positions = (word.match(/\d\d/g) ?? []).map(Number);
    return { kind: word.charAt(0) as SyntaxRule['kind'], positions };
  });
}

/** A code such as `J ` is matched without its blank. */
function codeMap(codes: Codes | undefined): Map<string, string> | undefined {
  return codes && new Map(Object.entries(codes).map(([code, meaning]) => [code.trim(), meaning]));
}

function elementsOf(list: string, additions: Additions): ElementDefinition[] {
  return list.split(' ').map((word) => {
    const reference = word.replace('!', '');
    const composite = standardComposites[reference];
    const row = composite
      ? ([composite[0], ''] as const)
      : (additions.elements?.[reference] ?? standardElements[reference]);
    if (!row) throw new Error(`The dictionary has no element ${reference}.`);
    const [name, attributes, privacy = 'free-text'] = row;
    const { type = 'AN', min = 1, max = 1 } = parseAttributes(attributes);
    return {
      ...{ reference, name, type, min, max, privacy },
      usage: word.endsWith('!') ? 'M' : 'O',
      codes: codeMap(standardCodes()[reference]),
      isClosed: false,
      isNarrowed: false,
      components: composite && elementsOf(composite[1], additions),
      rule: undefined,
    };
  });
}

export function defineSegment(id: string, additions: Additions): SegmentDefinition {
  const row = additions.segments?.[id] ?? standardSegments[id];
  if (!row) throw new Error(`The dictionary has no segment ${id}.`);
  const [name, list, syntax = ''] = row;
  return { id, name, elements: elementsOf(list, additions), syntax: parseSyntax(syntax) };
}

const defined = new Map<string, SegmentDefinition>();

export function standardSegment(id: string): SegmentDefinition | undefined {
  if (!defined.has(id) && Object.hasOwn(standardSegments, id))
    defined.set(id, defineSegment(id, {}));
  return defined.get(id);
}

function applied(base: ElementDefinition, given: ElementUse | string): ElementDefinition {
  const use = typeof given === 'string' ? { attributes: given } : given;
  return {
    ...base,
    ...parseAttributes(use.attributes ?? ''),
    name: use.name ?? base.name,
    privacy: base.privacy === 'secret' ? 'secret' : (use.privacy ?? base.privacy),
    codes: codeMap(use.codes ?? use.meanings) ?? base.codes,
    isClosed: use.codes !== undefined || base.isClosed,
    isNarrowed: true,
    rule: use.rule,
  };
}

/** What a guide says of a whole composite, it says of its first component. */
function narrowedComposite(
  base: ElementDefinition,
  uses: ElementUses,
  position: number,
): ElementDefinition {
  const components = base.components?.map((component, index) => {
    const use = uses[Number(`${position}.${index + 1}`)] ?? (index === 0 ? uses[position] : null);
    return use ? applied(component, use) : component;
  });
  const use = uses[position];
  const isNarrowed = components?.some((each) => each.isNarrowed) ?? false;
  return { ...(use ? applied(base, use) : base), isNarrowed, components };
}

export function narrow(base: SegmentDefinition, uses: ElementUses = {}): SegmentDefinition {
  const unknown = Object.keys(uses).find((key) => !base.elements[Math.floor(Number(key)) - 1]);
  if (unknown) throw new Error(`${base.id} has no element ${unknown}.`);
  const elements = base.elements.map((element, index) => {
    if (element.components) return narrowedComposite(element, uses, index + 1);
    const use = uses[index + 1];
    return use === undefined ? element : applied(element, use);
  });
  return { ...base, elements };
}

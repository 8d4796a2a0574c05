import { FormatError } from '../findings/finding.js';
import { Unreadable } from '../findings/unreadable.js';
import type { Source } from '../text/source.js';
import { isObject, listIn } from '../values/json.js';
import { writeXml, xmlDeclaration, type XmlElement } from './element.js';
import { depthLimit, readXml, type XmlNode } from './reader.js';

const namePattern = /^[\p{L}_][\p{L}\d_.:-]*$/u;

function toElement({ name, attributes, text, children }: XmlNode): XmlElement {
  return {
    name,
    ...(Object.keys(attributes).length > 0 && { attributes }),
    ...(children.length > 0 ? { children: children.map(toElement) } : { text }),
  };
}

/** The document as a tree. Its comments and its indentation are not kept. */
export async function xmlToJson(source: Source): Promise<XmlElement> {
  try {
    const steps = readXml(source, { elementLimit: 3_000_000, onClose: () => false });
    let step = await steps.next();
    while (!step.done) step = await steps.next();
    if (step.value) return toElement(step.value);
    throw new FormatError('The file holds no XML.');
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    throw new FormatError(`Line ${error.line}: ${error.message}`, { cause: error });
  }
}

function fromElement(json: unknown, depth: number): XmlElement {
  const {
    name,
    attributes = {},
    text = '',
    children,
  } = isObject(json) ? json : ({} as Record<string, unknown>);
  if (typeof name !== 'string' || !namePattern.test(name))
    throw new FormatError('An element needs its name.');
  if (depth > depthLimit)
    throw new FormatError(`Elements are nested more than ${depthLimit} deep.`);
  const isSound = ([key, value]: [string, unknown]): boolean =>
    namePattern.test(key) && typeof value === 'string';
  if (
    typeof text !== 'string' ||
    !isObject(attributes) ||
    !Object.entries(attributes).every(isSound)
  ) {
    throw new FormatError(`The text and the attributes of ${name} must be text, in quotes.`);
  }
  const inner =
    children === undefined ? [] : listIn(json, 'children', (each) => fromElement(each, depth + 1));
  return { name, attributes: attributes as Record<string, string>, text, children: inner };
}

export function xmlFromJson(json: unknown): Uint8Array {
  return Buffer.from(xmlDeclaration + writeXml(fromElement(json, 1)));
}

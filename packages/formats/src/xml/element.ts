/** An element of a document that has no mixed content. */
export interface XmlElement {
  /** As it was written, with any prefix. */
  readonly name: string;
  readonly attributes?: Readonly<Record<string, string>>;
  readonly text?: string;
  readonly children?: readonly XmlElement[];
}

const entities: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};
const escaped = (text: string): string => text.replace(/[&<>"]/g, (mark) => entities[mark] ?? mark);

export const xmlDeclaration = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** The element on lines of its own, indented by two blanks for each level. */
export function writeXml(
  { name, attributes = {}, text = '', children = [] }: XmlElement,
  depth = 0,
): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(value)}"`);
  const indent = '  '.repeat(depth);
  const inner = children.map((child) => writeXml(child, depth + 1)).join('');
  return `${indent}<${name}${pairs.join('')}>${inner ? `\n${inner}${indent}` : escaped(text)}</${name}>\n`;
}

import type { SAXParser } from 'sax';
import type { RuleHeading } from '../findings/rule.js';
import { quote } from '../findings/wording.js';
import { Unreadable } from '../findings/unreadable.js';
import { lineLengthLimit, readLines } from '../text/lines.js';
import type { Source } from '../text/source.js';

export const depthLimit = 50;
const textLimit = 65_536;

// prettier-ignore
export const xmlRules = {
  syntax: { code: 'xml.syntax', level: 'rejects-file' },
  dtd:    { code: 'xml.dtd',    level: 'rejects-file' },
  limit:  { code: 'xml.limit',  level: 'rejects-file' },
} as const satisfies Record<string, RuleHeading>;

/** An element as it was read. */
export class XmlNode {
  readonly children: XmlNode[] = [];
  /** Without its namespace's prefix. */
  readonly localName: string;
  text = '';
  lastLine: number;

  constructor(
    readonly name: string,
    readonly attributes: Readonly<Record<string, string>>,
    readonly line: number,
    readonly parent: XmlNode | undefined,
  ) {
    this.localName = name.slice(name.indexOf(':') + 1);
    this.lastLine = line;
  }

  /** The elements at a path of local names, such as `Acct/Id/IBAN`. */
  all(path: string): XmlNode[] {
    let found: XmlNode[] = [this];
    for (const step of path.split('/')) {
      found = found.flatMap(({ children }) =>
        children.filter(({ localName }) => localName === step),
      );
    }
    return found;
  }

  /** The first element with text at any of the paths, which are tried in turn. */
  first(...paths: string[]): XmlNode | undefined {
    for (const path of paths) {
      const found = this.all(path).find(({ text }) => text.trim() !== '');
      if (found) return found;
    }
    return undefined;
  }

  value(...paths: string[]): string | undefined {
    return this.first(...paths)?.text.trim();
  }
}

export interface XmlListener {
  /** The most elements that may be held at once. */
  readonly elementLimit: number;
  /** Answers true if it is done with the element, which is then let go. */
  onClose(node: XmlNode): boolean;
}

class TreeBuilder {
  line = 1;
  root: XmlNode | undefined;
  private current: XmlNode | undefined;
  private held = 0;
  /** How many elements were held when each of the open ones began. */
  private readonly heldBefore: number[] = [];

  constructor(
    parser: SAXParser,
    private readonly listener: XmlListener,
  ) {
    parser.onopentag = ({ name, attributes }) =>
      this.open(name, attributes as Record<string, string>);
    parser.onclosetag = () => this.close();
    parser.ontext = parser.oncdata = (text) => this.addText(text);
    parser.ondoctype = () =>
      this.refuse(xmlRules.dtd, 'The file has a DTD, which is never read. Remove its DOCTYPE.');
    // The parser's message may quote the file, so only its first words are kept.
    parser.onerror = ({ message }) => {
      const cause = quote(message.split(/[:\n]/, 1)[0] ?? '');
      this.refuse(
        xmlRules.syntax,
        `The XML is not well formed: ${cause}. It may be cut short or changed. Send it again.`,
      );
    };
  }

  private refuse(heading: RuleHeading, message: string): never {
    throw new Unreadable(heading, this.line, message);
  }

  private open(name: string, attributes: Record<string, string>): void {
    if (this.root && !this.current)
      this.refuse(xmlRules.syntax, 'A second document follows. Send each by itself.');
    if (this.heldBefore.push(this.held++) > depthLimit)
      this.refuse(xmlRules.limit, `Elements are nested more than ${depthLimit} deep.`);
    if (this.held > this.listener.elementLimit) {
      const limit = this.listener.elementLimit.toLocaleString('en-US');
      this.refuse(
        xmlRules.limit,
        `One part of the file has more than ${limit} elements. Ask for less detail.`,
      );
    }
    const node = new XmlNode(name, attributes, this.line, this.current);
    this.current?.children.push(node);
    this.root ??= node;
    this.current = node;
  }

  private addText(text: string): void {
    // What stands between elements is only their indentation.
    if (!this.current || this.current.children.length > 0) return;
    if (text.trim() === '' && this.current.text.trim() === '') return;
    this.current.text += text;
    if (this.current.text.length > textLimit)
      this.refuse(xmlRules.limit, 'A value has more than 65,536 characters.');
  }

  private close(): void {
    const [node, heldBefore = 0] = [this.current, this.heldBefore.pop()];
    if (!node) return;
    node.lastLine = this.line;
    this.current = node.parent;
    if (!this.listener.onClose(node)) return;
    node.parent?.children.pop();
    this.held = heldBefore;
  }
}

/** Yields after each batch of lines, and returns what is left of the root. A fault throws `Unreadable`. */
export async function* readXml(
  source: Source,
  listener: XmlListener,
): AsyncGenerator<void, XmlNode | undefined> {
  const { default: sax } = await import('sax');
  const parser = sax.parser(true, { position: true });
  const builder = new TreeBuilder(parser, listener);
  for await (const lines of readLines(source)) {
    for (const { number, text } of lines) {
      builder.line = number;
      // A line of just the limit is the first part of a longer one.
      parser.write(text.length === lineLengthLimit ? text : `${text}\n`);
      if (text.length === lineLengthLimit) yield;
    }
    yield;
  }
  parser.close();
  return builder.root;
}

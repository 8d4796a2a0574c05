import type { RuleHeading } from '../findings/rule.js';
import { quote } from '../findings/wording.js';
import type { Direction } from '../nacha/codes.js';
import { Unreadable } from '../findings/unreadable.js';
import { type BankTransaction } from '../statement/statement.js';
import { isIsoDate, type IsoDate } from '../values/dates.js';
import type { XmlNode } from '../xml/reader.js';

// prettier-ignore
export const camtRules = {
  document: { code: 'camt.document', level: 'rejects-file' },
  element:  { code: 'camt.element',  level: 'rejects-file' },
  summary:  { code: 'camt.summary',  level: 'rejects-file' },
  balance:  { code: 'camt.balance',  level: 'rejects-file' },
  pending:  { code: 'camt.pending',  level: 'warning' },
  reversal: { code: 'camt.reversal', level: 'warning' },
  page:     { code: 'camt.page',     level: 'warning' },
} as const satisfies Record<string, RuleHeading>;

export function invalid(node: XmlNode, expected: string): Unreadable {
  const message = `${node.localName} ${quote(node.text.trim())} is not valid. Write ${expected}.`;
  return new Unreadable(camtRules.element, node.line, message);
}

export function required(parent: XmlNode, ...paths: string[]): XmlNode {
  const node = parent.first(...paths);
  if (node) return node;
  throw new Unreadable(
    camtRules.element,
    parent.line,
    `${parent.localName} has no ${paths[0]}. Add it.`,
  );
}

export function centsOf(node: XmlNode): bigint {
  const [, whole, fraction = ''] =
    /^\+?0*(\d{0,12})(?:\.(\d{0,2})0*)?$/.exec(node.text.trim().slice(0, 60)) ?? [];
  if (whole !== undefined && /\d/.test(node.text)) return BigInt(whole + fraction.padEnd(2, '0'));
  throw invalid(node, 'dollars with a point and no more than cents, as in 1250.50');
}

export function directionOf(parent: XmlNode): Direction {
  const node = required(parent, 'CdtDbtInd');
  const code = node.text.trim();
  if (code === 'CRDT' || code === 'DBIT') return code === 'CRDT' ? 'credit' : 'debit';
  throw invalid(node, 'CRDT or DBIT');
}

/** The day as the bank wrote it, whatever time and zone follow. */
export function dateOf(node: XmlNode): IsoDate {
  const date = node.text.trim().slice(0, 10);
  if (isIsoDate(date)) return date;
  throw invalid(node, 'a date as in 2026-12-31');
}

export function timeOf(node: XmlNode | undefined): BankTransaction['time'] {
  if (!node) return null;
  const text = node.text.trim();
  const [, local, zone] =
    /^.{10}T(\d\d:\d\d)(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/.exec(text) ?? [];
  if (!local || Number.isNaN(Date.parse(text)))
    throw invalid(node, 'a time as in 2026-12-31T14:30:00-06:00');
  return zone
    ? { instant: new Date(text).toISOString() }
    : { local: local === '24:00' ? '23:59' : local };
}

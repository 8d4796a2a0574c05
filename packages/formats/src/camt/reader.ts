import type { Findings } from '../findings/rule.js';
import { Unreadable } from '../findings/unreadable.js';
import { identityOf, type StatementListener } from '../statement/statement.js';
import { decodeText } from '../text/encoding.js';
import type { Source } from '../text/source.js';
import { readXml, type XmlListener, type XmlNode } from '../xml/reader.js';
import { Account } from './account.js';
import { kindOf } from './entry.js';
import { camtRules, required } from './values.js';

/** Each message, with the element that holds one account's part of it. */
// prettier-ignore
const messages = new Map([
  ['BkToCstmrAcctRpt',      'Rpt'],    // camt.052
  ['BkToCstmrStmt',         'Stmt'],   // camt.053
  ['BkToCstmrDbtCdtNtfctn', 'Ntfctn'], // camt.054
]);

const openingLength = 16_384;
const notCamt =
  'This is not an ISO 20022 statement (camt.053), notification (camt.054) or report (camt.052). ' +
  'Check the file and the program.';

/** The first version's elements end in V01. */
const messageOf = (node: XmlNode | undefined): string =>
  node?.localName.replace(/V\d\d$/, '') ?? '';
const isAccount = (node: XmlNode | undefined): node is XmlNode =>
  node !== undefined && messages.get(messageOf(node.parent)) === node.localName;

export async function looksLikeCamt(source: Source): Promise<boolean> {
  let opening = '';
  for await (const piece of decodeText(source)) {
    opening += piece;
    if (opening.length >= openingLength) break;
  }
  const start = opening.slice(0, openingLength).trimStart();
  return (
    start.startsWith('<') &&
    /[<:]BkToCstmr(Stmt|DbtCdtNtfctn|AcctRpt)|xsd:camt\.05[234]/.test(start)
  );
}

/** Hands each entry on as it closes, so that no more than one is ever held. */
class MessageReader implements XmlListener {
  readonly elementLimit = 500_000;
  readonly identifiers: string[] = [];
  accounts = 0;
  private account: Account | undefined;

  constructor(
    private readonly findings: Findings,
    private readonly listener: StatementListener<unknown>,
  ) {}

  onClose(node: XmlNode): boolean {
    if (node.localName === 'GrpHdr' && messages.has(messageOf(node.parent))) {
      const rest = ['CreDtTm', 'MsgPgntn/PgNb'].map((path) => node.value(path) ?? '');
      this.identifiers.push(messageOf(node.parent), required(node, 'MsgId').text.trim(), ...rest);
    }
    // An ACH entry may list a whole day's items, and none of them is read.
    const entry = node.localName === 'TxDtls' ? node.parent?.parent : undefined;
    if (entry) return kindOf(entry, this.listener.channels).channel === 'ach';
    if (node.localName === 'Ntry' && isAccount(node.parent)) {
      this.account ??= new Account(node.parent, this.findings, this.listener);
      this.account.add(node);
      return true;
    }
    if (!isAccount(node)) return false;
    required(node.parent ?? node, 'GrpHdr/MsgId');
    (this.account ?? new Account(node, this.findings, this.listener)).close(
      node.localName === 'Stmt',
    );
    this.account = undefined;
    this.accounts += 1;
    return true;
  }
}

/** A `StatementReader`, for any version: elements are found by name, and no schema is applied. */
export async function* readCamt<Gathered>(
  source: Source,
  findings: Findings,
  listener: StatementListener<Gathered>,
): AsyncGenerator<Gathered, string | null> {
  const reader = new MessageReader(findings, listener);
  const steps = readXml(source, reader);
  try {
    if (!(await looksLikeCamt(source))) throw new Unreadable(camtRules.document, 1, notCamt);
    while (!(await steps.next()).done) yield listener.takeBatch();
    if (reader.accounts === 0) throw new Unreadable(camtRules.document, 1, notCamt);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    error.addTo(findings);
  } finally {
    // A caller that stops early must still release the file.
    await steps.return(undefined);
  }
  yield listener.takeBatch();
  return reader.identifiers.length > 0 ? identityOf('camt', reader.identifiers) : null;
}

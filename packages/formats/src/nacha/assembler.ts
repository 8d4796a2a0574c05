import { problemOnLine } from '../findings/finding.js';
import type { Findings, Rule, RuleHeading } from '../findings/rule.js';
import { quote } from '../findings/wording.js';
import type { RecordLine } from '../fixed/record-lines.js';
import type { Line } from '../text/lines.js';
import { readBatch, readEntry, type Batch, type Entry } from './entry.js';
import { recordLength } from './layouts.js';
import { adviceBatchControl, batchControl } from './records/batch-control.js';
import { adviceFileControl, fileControl, filler } from './records/file-control.js';
import { fileHeader } from './records/file-header.js';
import { addendaRules } from './rules/addenda-rules.js';
import { batchEndRules, fileEndRules } from './rules/control-rules.js';
import { entryRules } from './rules/entry-rules.js';
import { batchRules, fileHeaderRules } from './rules/header-rules.js';
import { structure } from './rules/structure.js';
import { Tally } from './tally.js';

/** An addenda's sequence number has four digits. */
const addendaLimit = 9999;

export interface NachaListener {
  /** A program's own rules for a batch header. */
  readonly batchRules?: readonly Rule<Batch>[];
  onEntry(entry: Entry): void;
}

/** Puts the records after a file header together into batches and entries, and balances them. */
export class Assembler {
  readonly total = new Tally();
  /** Whether the file control has been read. */
  ended = false;
  private readonly origin: string;
  private batches = 0;
  private records = 1;
  private batch: Batch | undefined;
  private tally = new Tally();
  private entry: Entry | undefined;
  /**
   * After a misplaced or unreadable record, those that depend on it would only repeat the finding.
   */
  private skipping = false;

  constructor(
    private readonly header: RecordLine,
    private readonly findings: Findings,
    private readonly listener: NachaListener,
  ) {
    this.origin = fileHeader.fields.origin.raw(header).trim();
    findings.sentBy(this.origin);
    this.checkFields(header);
    findings.check(fileHeaderRules, header);
  }

  add(line: RecordLine): void {
    if (line.layout === filler) return;
    if (this.ended) {
      return this.misplaced(line, 'Records follow the file control. Send each file by itself.');
    }
    this.records += 1;
    const type = line.text[0];
    if (type === '7') return this.addAddenda(line);
    this.closeEntry();
    if (type === '6') return this.openEntry(line);
    if (type === '5') return this.openBatch(line);
    if (type === '8') return this.endBatch(line);
    if (type === '9') return this.endFile(line);
    if (type === '1') return this.misplaced(line, 'A file has one file header. Remove this one.');
    this.skipping = false;
    const message = `A record starts with 1, 5, 6, 7, 8 or 9, not ${quote(type ?? '')}.`;
    this.misplaced(line, `${message} Remove the line, or mend it.`, structure.recordType);
  }

  /** Takes in what a file that stops early left open. */
  close(): void {
    if (this.entry?.addenda.length === 0) this.count(this.entry);
    else this.closeEntry();
    this.closeBatch();
  }

  private openBatch(line: RecordLine): void {
    this.requireNoBatch(line);
    this.batch = readBatch(line, this.header);
    this.batches += 1;
    this.findings.sentBy(this.origin, this.batch.companyId);
    this.checkFields(line);
    this.findings.check(batchRules, this.batch);
    this.findings.check(this.listener.batchRules ?? [], this.batch);
  }

  private openEntry(line: RecordLine): void {
    if (!this.batch) {
      return this.misplaced(line, 'This entry is in no batch. Add a batch header (5) before it.');
    }
    this.entry = readEntry(line, this.batch);
    this.skipping = this.entry === undefined;
    if (this.entry) return this.checkFields(line);
    this.tally.complete = false;
    const { transactionCode, receivingBank, amount } = this.batch.entryLayout.fields;
    const problem = transactionCode.check(line) ?? receivingBank.check(line) ?? amount.check(line);
    if (problem) this.findings.add(structure.unreadable, problem);
  }

  private addAddenda(line: RecordLine): void {
    if (!this.entry) {
      return this.misplaced(line, 'This addenda follows no entry. Put it after its entry (6).');
    }
    if (this.entry.addenda.length === addendaLimit) {
      return this.misplaced(line, 'An entry has at most 9,999 addenda. Split it.');
    }
    this.checkFields(line);
    // Pushing to an empty array would reserve room for seventeen, and most entries have one.
    if (this.entry.addenda.length === 0) this.entry.addenda = [line];
    else this.entry.addenda.push(line);
  }

  private closeEntry(): void {
    const { entry } = this;
    if (!entry) return;
    this.count(entry);
    this.findings.check(entryRules, entry);
    this.findings.check(addendaRules, entry);
    this.listener.onEntry(entry);
  }

  private count(entry: Entry): void {
    this.tally.addEntry(entry.receivingBank, entry.direction, entry.amount, entry.addenda.length);
    this.entry = undefined;
  }

  private endBatch(line: RecordLine): void {
    if (this.batch) {
      const layout = line.layout === adviceBatchControl ? adviceBatchControl : batchControl;
      const { header } = this.batch;
      this.findings.check(batchEndRules, { line, layout, header, tally: this.tally });
    } else {
      this.misplaced(line, 'This batch control closes no batch. Add a batch header (5).');
    }
    this.closeBatch();
  }

  private closeBatch(): void {
    this.total.addBatch(this.tally);
    this.tally = new Tally();
    this.batch = undefined;
    this.skipping = false;
  }

  private requireNoBatch(line: Line): void {
    if (this.batch) {
      this.skipping = false;
      const opened = `The batch that opens on line ${this.batch.header.number}`;
      this.misplaced(line, `${opened} is not closed. Add its batch control (8) before this line.`);
    }
    this.closeBatch();
  }

  private endFile(line: RecordLine): void {
    this.requireNoBatch(line);
    this.ended = true;
    this.findings.sentBy(this.origin);
    const layout = line.layout === adviceFileControl ? adviceFileControl : fileControl;
    const { total: tally, batches, records } = this;
    this.findings.check(fileEndRules, { line, layout, tally, batches, records });
  }

  private checkFields(line: RecordLine): void {
    for (const problem of line.layout?.check(line) ?? [])
      this.findings.add(structure.field, problem);
    if (line.text.length === recordLength) return;
    const length = line.text.trimEnd().length;
    if (length <= recordLength) return;
    const message = `The record has ${length} characters, not 94. Look for a field that is too long.`;
    this.findings.add(structure.length, {
      ...problemOnLine(line.number, message),
      column: recordLength + 1,
      length: length - recordLength,
    });
  }

  private misplaced(line: Line, message: string, as: RuleHeading = structure.recordOrder): void {
    if (!this.skipping) this.findings.add(as, problemOnLine(line.number, message));
    this.skipping = true;
    this.tally.complete = false;
  }
}

import { problemOnLine } from '../findings/finding.js';
import type { Findings } from '../findings/rule.js';
import { listOf } from '../findings/wording.js';
import { Unreadable } from '../findings/unreadable.js';
import { identityOf, type StatementListener } from '../statement/statement.js';
import type { Line } from '../text/lines.js';
import { formatMoney } from '../values/numbers.js';
import { Account } from './account.js';
import { bai2Rules, Fields } from './fields.js';
import { recordNames } from './lines.js';
import { accountHeader, detail, fileHeader, groupHeader, trailers } from './records.js';
import type { GroupHeader } from './records.js';

/** What a trailer must say of the file, group or account that it closes. */
interface Control {
  total: bigint;
  records: number;
  parts: number;
}

/** The records that may come next, after each. */
// prettier-ignore
const successors: Readonly<Record<string, readonly string[]>> = {
  '':   ['01'],
  '01': ['02', '99'],
  '02': ['03', '98'],
  '03': ['16', '49'],
  '16': ['16', '49'],
  '49': ['03', '98'],
  '98': ['02', '99'],
};

const named = (code: string): string => `${recordNames[code]?.toLowerCase()} (${code})`;

/** Puts records together into groups and accounts, and balances them. */
export class Assembler {
  identity: string | null = null;
  private previous = '';
  private createdOn = '';
  private readonly open: Control[] = [];
  private group: GroupHeader | undefined;
  private account: Account | undefined;

  constructor(
    private readonly findings: Findings,
    private readonly listener: StatementListener<unknown>,
  ) {}

  get hasEnded(): boolean {
    return this.previous === '99';
  }

  /** Takes a record with its continuations. */
  add(code: string, lines: readonly Line[]): void {
    const [line, lastLine] = [lines[0]?.number ?? 1, lines.at(-1)?.number ?? 1];
    this.requireOrder(code, line);
    if (code < '16') this.begin();
    for (const control of this.open) control.records += lines.length;
    const fields = new Fields(lines);
    if (code === '01') return this.openFile(fields);
    if (code === '02') return this.openGroup(line, fields);
    if (code === '03') return this.openAccount(line, fields);
    if (code === '16') {
      const transaction = detail(fields);
      this.count(transaction.amount);
      return this.account?.add({ line, lastLine }, transaction);
    }
    this.balance(trailers[code as keyof typeof trailers], fields);
    // A bank that does not say is taken to have finished any day before the file's own.
    const { isFinal, date = '' } = this.group ?? {};
    if (code === '49') this.account?.close(lastLine, isFinal ?? date < this.createdOn);
  }

  private requireOrder(code: string, line: number): void {
    const due = successors[this.previous];
    this.previous = code;
    if (due?.includes(code)) return;
    const message = due
      ? `This ${named(code)} is out of place. The next record must be: ${listOf(due.map(named))}.`
      : 'Records follow the file trailer. Send each file by itself.';
    throw new Unreadable(bai2Rules.recordOrder, line, message);
  }

  private begin(): void {
    const parent = this.open.at(-1);
    if (parent) parent.parts += 1;
    this.open.push({ total: 0n, records: 0, parts: 0 });
  }

  private count(amount: bigint): void {
    for (const control of this.open) control.total += amount;
  }

  private openFile(fields: Fields): void {
    const { createdOn, identifiers } = fileHeader(fields);
    [this.createdOn, this.identity] = [createdOn, identityOf('bai2', identifiers)];
  }

  private openGroup(line: number, fields: Fields): void {
    this.group = groupHeader(fields);
    const { status } = this.group;
    if (status !== 'test' && status !== 'deletion') return;
    const message =
      status === 'test'
        ? 'The group is marked as a test, so nothing of it is taken.'
        : 'The group deletes what the bank sent before. Nothing is undone: check that day with the bank.';
    this.findings.add(bai2Rules[status], problemOnLine(line, message));
  }

  private openAccount(line: number, fields: Fields): void {
    const header = accountHeader(fields);
    for (const [, amount] of header.summaries) this.count(amount);
    this.account =
      this.group && new Account(line, header, this.group, this.findings, this.listener);
  }

  private balance(
    [totalName, ...countNames]: readonly [string, ...string[]],
    fields: Fields,
  ): void {
    const { total = 0n, parts = 0, records = 0 } = this.open.pop() ?? {};
    const advice = 'Look for a changed or lost record, or ask the bank for the file again.';
    const stated = fields.amount(totalName, true) ?? 0n;
    if (stated !== total) {
      const message = `The amounts add to ${formatMoney(total)}, but the trailer says ${formatMoney(stated)}.`;
      throw fields.fault(`${message} ${advice}`, bai2Rules.total);
    }
    for (const name of countNames) {
      const [given, counted] = [fields.count(name), name === countNames.at(-1) ? records : parts];
      if (given === counted) continue;
      throw fields.fault(
        `${name} is ${counted}, but the trailer says ${given}. ${advice}`,
        bai2Rules.count,
      );
    }
  }
}

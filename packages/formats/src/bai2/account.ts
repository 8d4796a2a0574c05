import { problemOnLine } from '../findings/finding.js';
import type { Findings, RuleHeading } from '../findings/rule.js';
import {
  addTo,
  noTotals,
  notDollars,
  referenceOf,
  statementRules,
} from '../statement/statement.js';
import type {
  BankTransaction,
  DayTotals,
  Span,
  StatementListener,
} from '../statement/statement.js';
import { formatMoney } from '../values/numbers.js';
import { bai2Rules } from './fields.js';
import type { AccountHeader, Detail, GroupHeader } from './records.js';
import { channelOfTypeCode, directionOfTypeCode, summaryCodes } from './type-codes.js';

/** The standard has no field for a wire's sender, so banks tag it in the text. */
function payerIn(text: readonly string[]): string | null {
  const tagged = /(?:\bORG[=:]|\bORIG:|\bDBNM:|\bB\/O:|\bFROM:) *([^,;\n]{1,70})/i.exec(
    text.join('\n'),
  );
  return tagged?.[1]?.replace(/ \w+[=:].*| TXP\W.*/, '').trim() || null;
}

/** One account of a group, from its identifier to its trailer. */
export class Account {
  private readonly totals = noTotals();
  private readonly isTaken: boolean;
  private details = 0;

  constructor(
    private readonly line: number,
    private readonly header: AccountHeader,
    private readonly group: GroupHeader,
    private readonly findings: Findings,
    private readonly listener: StatementListener<unknown>,
  ) {
    const inDollars = (header.currency || group.currency) === 'USD';
    if (!inDollars) this.report(statementRules.currency, notDollars);
    this.isTaken = inDollars && group.status !== 'test' && group.status !== 'deletion';
  }

  add(span: Span, { code, amount, valueDate, time, bankReference, text }: Detail): void {
    const direction = directionOfTypeCode(code);
    if (!this.isTaken || amount === 0n) return;
    if (!direction) {
      const message = `Type code ${code} is neither a credit nor a debit, so its amount is in no day total.`;
      return this.findings.add(bai2Rules.typeCode, problemOnLine(span.line, message));
    }
    const transaction: BankTransaction = {
      ...span,
      direction,
      channel: this.listener.channels.get(code) ?? channelOfTypeCode(code),
      code,
      amount,
      valueDate: valueDate ?? this.group.date,
      time: time === null ? null : { local: time },
      reference: referenceOf(bankReference),
      payerName: payerIn(text),
      remarks: text,
    };
    this.details += 1;
    addTo(this.totals, direction, this.listener.onTransaction(transaction), amount);
  }

  close(lastLine: number, isFinal: boolean): void {
    if (!this.isTaken) return;
    const { line, header, group } = this;
    const totals = this.details > 0 ? this.checkedTotals() : this.summaryTotals();
    const day = { accountNumber: header.accountNumber, date: group.date, isFinal, totals };
    this.listener.onDay({ line, lastLine, ...day, corrects: group.status === 'correction' });
  }

  private summary(code: string): bigint | undefined {
    return this.header.summaries.find(([each]) => each === code)?.[1];
  }

  private summaryTotals(): DayTotals {
    const totals = noTotals();
    for (const [name, code] of summaryCodes) totals[name] = this.summary(code) ?? 0n;
    totals.credits = larger(totals.credits, totals.achCredits + totals.wireCredits);
    totals.debits = larger(totals.debits, totals.achDebits);
    if (totals.credits > 0n) {
      this.report(
        statementRules.noDetail,
        'The account has totals but no transactions (16), so no wire is taken from it.',
      );
    }
    return totals;
  }

  /** A bank may list only some kinds of transaction, so a larger total of its own is believed. */
  private checkedTotals(): DayTotals {
    const totals = { ...this.totals };
    for (const [name, code] of [
      ['credits', '100'],
      ['debits', '400'],
    ] as const) {
      const stated = this.summary(code) ?? totals[name];
      if (stated === totals[name]) continue;
      const figures = `${formatMoney(totals[name])}, but the summary (${code}) says ${formatMoney(stated)}`;
      this.report(bai2Rules.summary, `The ${name} add to ${figures}. The larger is used.`);
      totals[name] = larger(stated, totals[name]);
    }
    return totals;
  }

  private report(heading: RuleHeading, message: string): void {
    this.findings.add(heading, problemOnLine(this.line, message));
  }
}

const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);

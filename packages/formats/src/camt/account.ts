import { problemOnLine } from '../findings/finding.js';
import type { Findings, RuleHeading } from '../findings/rule.js';
import { addTo, noTotals, notDollars, statementRules } from '../statement/statement.js';
import type { BankTransaction, DayTotals, StatementListener } from '../statement/statement.js';
import type { IsoDate } from '../values/dates.js';
import type { XmlNode } from '../xml/reader.js';
import { balancesOf, checkBalances, checkSummary, nothingCounted } from './controls.js';
import { transactionsOf } from './entry.js';
import { camtRules, centsOf, dateOf, required } from './values.js';

const isTrue = (value: string | undefined): boolean => value === 'true' || value === '1';

/** One account's statement, report or notification. All but its entries come before the first of them. */
export class Account {
  private readonly days = new Map<IsoDate, DayTotals>();
  private readonly booked = nothingCounted();
  private readonly all = nothingCounted();
  private isForeign: boolean;

  constructor(
    private readonly node: XmlNode,
    private readonly findings: Findings,
    private readonly listener: StatementListener<unknown>,
  ) {
    this.isForeign =
      (node.value('Acct/Ccy') ?? node.first('Bal/Amt')?.attributes.Ccy ?? 'USD') !== 'USD';
  }

  add(entry: XmlNode): void {
    this.isForeign ||= (required(entry, 'Amt').attributes.Ccy ?? 'USD') !== 'USD';
    if (this.isForeign) return;
    const dated = entry.first('BookgDt/Dt', 'BookgDt/DtTm', 'ValDt/Dt', 'ValDt/DtTm');
    const date = dated ? dateOf(dated) : this.closingDate();
    const isBooked = (entry.value('Sts/Cd', 'Sts/Prtry', 'Sts') ?? 'BOOK') === 'BOOK';
    const transactions = transactionsOf(entry, date, this.listener.channels);
    for (const counted of isBooked ? [this.booked, this.all] : [this.all]) {
      for (const { direction, amount } of transactions) counted[direction].sum += amount;
      counted[transactions[0]?.direction ?? 'credit'].count += 1;
    }
    for (const each of transactions) {
      if (isBooked) this.book(each, date, isTrue(entry.value('RvslInd')));
      else if (each.channel === 'wire' && each.direction === 'credit') {
        this.report(
          camtRules.pending,
          each.line,
          'This wire is not yet booked. It is taken from the file that books it.',
        );
      }
    }
  }

  close(isStatement: boolean): void {
    const { node, booked, all } = this;
    const accountNumber = required(
      node,
      'Acct/Id/Othr/Id',
      'Acct/Id/IBAN',
      'Acct/Id/PrtryAcct/Id',
      'Acct/Id/BBAN',
    ).text.trim();
    if (this.isForeign) return this.report(statementRules.currency, node.line, notDollars);
    const isPage = this.isPage();
    if (all.credit.count + all.debit.count === 0 && !isPage) this.takeSummary();
    else if (!isPage) checkSummary(node, booked, all);
    checkBalances(node, booked);
    if (isStatement && isPage) {
      this.report(
        camtRules.page,
        node.line,
        "This is one page of a statement, so its totals are not the day's final ones.",
      );
    }
    const closing = balancesOf(node, 'CLBD').length > 0;
    if (this.days.size === 0 || (isStatement && closing)) this.totalsOn(this.closingDate());
    const { line, lastLine } = node;
    for (const [date, totals] of this.days) {
      this.listener.onDay({
        line,
        lastLine,
        accountNumber,
        date,
        isFinal: isStatement && !isPage,
        corrects: false,
        totals,
      });
    }
  }

  private book(transaction: BankTransaction, date: IsoDate, isReversal: boolean): void {
    const { direction, channel, amount, line } = transaction;
    if (amount === 0n) return;
    const undoesWire = isReversal && channel !== 'ach' && channel !== 'other';
    if (undoesWire && direction === 'debit') {
      this.report(
        camtRules.reversal,
        line,
        'The bank has taken back a wire. If it was posted, reverse its payment.',
      );
    }
    const totalledAs = undoesWire ? 'other' : this.listener.onTransaction(transaction);
    addTo(this.totalsOn(date), direction, totalledAs, amount);
  }

  /** With no entries, the summary is all that there is to say of the day. */
  private takeSummary(): void {
    for (const [direction, element] of [
      ['credit', 'TtlCdtNtries'],
      ['debit', 'TtlDbtNtries'],
    ] as const) {
      const sum = this.node.first(`TxsSummry/${element}/Sum`);
      this.booked[direction].sum = sum ? centsOf(sum) : 0n;
      addTo(this.totalsOn(this.closingDate()), direction, 'other', this.booked[direction].sum);
    }
    if (this.booked.credit.sum === 0n) return;
    this.report(
      statementRules.noDetail,
      this.node.line,
      'The account has totals but no entries, so no wire is taken from it.',
    );
  }

  private isPage(): boolean {
    const paths = ['StmtPgntn', 'RptPgntn', 'NtfctnPgntn'];
    const [page] = [
      ...paths.flatMap((path) => this.node.all(path)),
      ...(this.node.parent?.all('GrpHdr/MsgPgntn') ?? []),
    ];
    return (
      page !== undefined && (Number(page.value('PgNb')) > 1 || !isTrue(page.value('LastPgInd')))
    );
  }

  private closingDate(): IsoDate {
    const { node } = this;
    const closing = balancesOf(node, 'CLBD').at(-1)?.first('Dt/Dt', 'Dt/DtTm');
    return dateOf(
      closing ??
        node.first('FrToDt/ToDtTm', 'CreDtTm') ??
        required(node.parent ?? node, 'GrpHdr/CreDtTm'),
    );
  }

  private totalsOn(date: IsoDate): DayTotals {
    const totals = this.days.get(date) ?? noTotals();
    this.days.set(date, totals);
    return totals;
  }

  private report(heading: RuleHeading, line: number, message: string): void {
    this.findings.add(heading, problemOnLine(line, message));
  }
}

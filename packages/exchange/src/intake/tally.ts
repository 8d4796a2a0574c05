import { showRemark, type Remark } from '@fisc/ledger';
import { KeptFindings, receiptOf, toReportItem, verdictOf } from '@fisc/programs';
import type {
  Finding,
  Item,
  Program,
  ReadBatch,
  Receipt,
  Report,
  ReportItem,
} from '@fisc/programs';

type Outcome = Item['outcome'];

export function findingOf(
  facts: Pick<Finding, 'code' | 'message'> & Partial<Pick<Finding, 'severity' | 'line'>>,
): Finding {
  const { severity = 'error', code, line = null, message } = facts;
  return {
    severity,
    code,
    agencyCode: null,
    line,
    column: null,
    length: null,
    field: null,
    message,
  };
}

/** What became of a file's items, first by the file alone and then by the ledger. */
export class Tally {
  readonly findings = new KeptFindings();
  readonly counts: Record<Outcome, number> = { accepted: 0, suspense: 0, rejected: 0 };
  hasOnlyDocuments = true;
  /** One per item, so that each is counted once whatever is said of it. */
  #outcomes: Outcome[] = [];
  readonly #items: ReportItem[] | undefined;
  readonly #receipts = new Map<number, Receipt>();
  readonly #program: Program | undefined;
  #isRejected = false;

  constructor({ keepItems, program }: { keepItems: boolean; program?: Program }) {
    this.#program = program;
    this.#items = keepItems ? [] : undefined;
  }

  get isRejected(): boolean {
    return this.#isRejected;
  }

  /** It held only returns and debit requests, and each was rejected. */
  get hasFiledNothing(): boolean {
    const { itemCount } = this;
    return itemCount > 0 && this.#receipts.size === itemCount && this.counts.rejected === itemCount;
  }

  get itemCount(): number {
    return this.#outcomes.length;
  }

  read({ items, findings }: ReadBatch): void {
    this.findings.add(findings);
    for (const item of items) {
      const receipt = receiptOf(item);
      if (receipt) this.#receipts.set(this.itemCount, receipt);
      this.#outcomes.push(item.outcome);
      this.counts[item.outcome]++;
      this.hasOnlyDocuments &&= item.kind === 'document';
      this.#items?.push(toReportItem(item));
    }
  }

  hear(remarks: readonly Remark[]): void {
    this.findings.add(
      remarks.map((remark) => this.#coded(findingOf({ ...remark, message: showRemark(remark) }))),
    );
    for (const { position, outcome } of remarks) {
      if (outcome === 'accepted') continue;
      this.counts[this.#outcomes[position] ?? 'accepted']--;
      this.counts[outcome]++;
      this.#outcomes[position] = outcome;
    }
  }

  confirm(position: number, confirmationNumber: string): void {
    const receipt = this.#receipts.get(position);
    if (receipt) this.#receipts.set(position, { ...receipt, confirmationNumber });
  }

  receipts(): Receipt[] {
    return [...this.#receipts].map(([at, receipt]) => ({
      ...receipt,
      outcome: this.#outcomes[at] ?? receipt.outcome,
    }));
  }

  /** A guide may have its own code for what intake finds. */
  #coded(finding: Finding): Finding {
    const rule = this.#program?.catalogue?.find(({ code }) => code === finding.code);
    return { ...finding, agencyCode: rule?.agencyCode ?? null };
  }

  rejectAll(...findings: Finding[]): void {
    this.findings.add(findings.map((finding) => this.#coded(finding)));
    this.#isRejected = true;
    this.#outcomes.fill('rejected');
    Object.assign(this.counts, { accepted: 0, suspense: 0, rejected: this.itemCount });
  }

  report({ totals = {}, isTest }: Partial<Pick<Report, 'totals' | 'isTest'>>): Report {
    const findings = this.findings.list();
    const findingsOmitted = this.findings.total - findings.length;
    const items = this.#items?.map((item, at) => ({
      ...item,
      outcome: this.#outcomes[at] ?? item.outcome,
      ...(this.#receipts.has(at) && {
        confirmationNumber: this.#receipts.get(at)?.confirmationNumber,
      }),
    }));
    return {
      program: this.#program?.id ?? null,
      verdict: verdictOf({ rejected: this.#isRejected, errors: this.findings.errors }),
      ...(isTest && { isTest }),
      totals,
      ...(items && { items }),
      findings,
      ...(findingsOmitted > 0 && { findingsOmitted }),
    };
  }
}

import type { IsoDate, x12 } from '@fisc/formats';
import { eitherSupplierForm } from '../codes/forms.js';
import type { Form, ReportCode, SupplierForm } from '../codes/forms.js';
import type { Heading } from '../heading.js';
import type { Values } from '../values.js';
import type { Cover } from './cover.js';
import { OpenReport } from './open-report.js';

/** A cover with the forms that it speaks for. Only a lone SDR has two. */
export interface Covered {
  readonly cover: Cover;
  readonly reports: readonly OpenReport[];
}

/** The reports of one set. A schedule does not name its report, so this finds it one. */
export class Reports {
  /** A schedule belongs to none of them, so their totals mean nothing. */
  hasStrays = false;
  readonly #terminals = new Map<string | null, Covered>();
  #lastTerminal: OpenReport | undefined;
  #carrier: Covered | undefined;
  readonly #supplierCovers: Cover[] = [];
  readonly #supplierForms = new Map<SupplierForm, OpenReport>();
  #firstSupplierForm: SupplierForm = 'MF-360';
  #hasOpened = false;

  constructor(
    private readonly values: Values,
    readonly heading: Heading,
    private readonly today: IsoDate,
  ) {}

  /** Schedule 11 is the supplier's, wherever the set has a supplier's report with activity. */
  get areDiversionsCarried(): boolean {
    return this.#carrier !== undefined && this.#supplierCovers.every(({ idle }) => idle);
  }

  add(cover: Cover): void {
    const { code, tfs, terminal } = cover;
    if (this.#isRepeat(cover)) {
      this.hasStrays = true;
      const message = 'The set already has this report. Join the two, or remove one.';
      this.values.flag('report-repeat', tfs, 2, message);
    } else if (code === 'TOR') {
      this.#lastTerminal = this.#open('FT-501', tfs, terminal);
      this.#terminals.set(terminal, { cover, reports: [this.#lastTerminal] });
    } else if (code === 'CCR') {
      this.#carrier = { cover, reports: [this.#open('SF-401', tfs)] };
    } else {
      // Gasoline comes first, unless the first report's own schedules have shown otherwise.
      const [shown = 'MF-360'] = this.#supplierForms.keys();
      this.#firstSupplierForm = shown;
      this.#supplierCovers.push(cover);
    }
  }

  ofTerminal(tfs: x12.Segment, named: string | null): OpenReport | undefined {
    const own = named === null ? undefined : this.#terminals.get(named)?.reports[0];
    return own ?? this.#lastTerminal ?? this.#refuseStray(tfs, 'TOR');
  }

  ofCarrier(tfs: x12.Segment): OpenReport | undefined {
    return this.#carrier?.reports[0] ?? this.#refuseStray(tfs, 'CCR');
  }

  ofSupplier(tfs: x12.Segment, form: SupplierForm): OpenReport | undefined {
    if (this.#supplierCovers.length === 0) return this.#refuseStray(tfs, 'SDR');
    return this.#supplierForm(form, tfs);
  }

  close(): Covered[] {
    const carried = this.#carrier ? [this.#carrier] : [];
    return [...this.#terminals.values(), ...this.#closeSuppliers(), ...carried];
  }

  #closeSuppliers(): Covered[] {
    const [first, second] = this.#supplierCovers;
    if (!first) return [];
    if (!second) {
      const shown = [...this.#supplierForms.values()].sort((a, b) => (a.form < b.form ? -1 : 1));
      const reports = shown.length > 0 ? shown : [this.#open(eitherSupplierForm, first.tfs)];
      return [{ cover: first, reports }];
    }
    const form = this.#firstSupplierForm;
    const other = form === 'MF-360' ? 'SF-900' : 'MF-360';
    return [
      { cover: first, reports: [this.#supplierForm(form, first.tfs)] },
      { cover: second, reports: [this.#supplierForm(other, second.tfs)] },
    ];
  }

  #isRepeat({ code, terminal }: Cover): boolean {
    if (code === 'TOR') return terminal !== null && this.#terminals.has(terminal);
    return code === 'CCR' ? this.#carrier !== undefined : this.#supplierCovers.length === 2;
  }

  #supplierForm(form: SupplierForm, tfs: x12.Segment): OpenReport {
    const report = this.#supplierForms.get(form) ?? this.#open(form, tfs);
    this.#supplierForms.set(form, report);
    return report;
  }

  /** Loads find their return by its first line, so each report needs its own. */
  #open(form: Form, tfs: x12.Segment, terminal: string | null = null): OpenReport {
    const { set, agency } = this.values;
    const line = this.#hasOpened ? tfs.line : set.st.line;
    this.#hasOpened = true;
    const periodEnd = this.heading.periodEnd ?? this.today;
    return new OpenReport({ line, form, terminal, periodEnd }, agency.settings);
  }

  #refuseStray(tfs: x12.Segment, code: ReportCode): undefined {
    // In a set with bad syntax, the report may be there and unreadable.
    if (this.values.set.isSound)
      this.values.refuse(
        'no-report',
        tfs,
        2,
        `follows no ${code}. Put a TFS T2 ${code} before it.`,
      );
    return undefined;
  }
}

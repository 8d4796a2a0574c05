import { centsLimit, type x12 } from '@fisc/formats';
import { FuelReport, terminalNumber, type FuelSettings, type LoadEntry } from '../fuel/index.js';
import type { DeclaredReturn, ReturnFact } from '../items.js';
import type { ReadContext } from '../program.js';
import type { ReturnPart } from '../return-parts.js';
import { magnitude, showDay, type Shipment } from '../tax-813/index.js';
import { formOf, reports, type LicenseType, type ReportCode } from './codes.js';
import type { Heading } from './heading.js';
import { readInventories } from './inventory.js';
import type { Values } from './values.js';
import { Sales, type Delivery } from './wholesale.js';

function readOwnTerminal(values: Values, root: x12.Loop): string | null {
  const tfs = root.find('TFS*T2');
  const written = tfs?.value(6);
  if (tfs && written) return values.terminal(tfs, 6, terminalNumber(written) ?? written);
  const message =
    "The report does not name its terminal. Before any schedule, give a TFS T2 TOR with TC and the terminal's license number.";
  if (root.isSound) values.flag('own-terminal', tfs ?? root.first, tfs ? 6 : 0, message);
  return null;
}

/** The wholesale tax is another tax than the excise, whose rates need name no form. */
function ratesOf(settings: FuelSettings, code: ReportCode): FuelSettings {
  if (code !== 'WHR') return settings;
  return { ...settings, rates: settings.rates.filter(({ form }) => form.toUpperCase() === code) };
}

/** The one report of a set, from its first load to the return that it declares. */
export class Report {
  readonly code: ReportCode;
  hasSchedules = false;
  readonly #fuel: FuelReport;
  readonly #sales: Sales;
  readonly #keepsParts: boolean;
  readonly #needsTotals: boolean;

  /** @param root The set so far. */
  constructor(
    private readonly values: Values,
    readonly heading: Heading,
    private readonly licenseType: LicenseType,
    root: x12.Loop,
    { summary, today }: ReadContext,
  ) {
    const { agency } = values;
    const { rates, priceRates } = agency.settings;
    const code = (this.code = licenseType.report);
    const periodEnd = heading.periodEnd ?? today;
    const fuelHeading = {
      line: root.first.line,
      form: formOf(heading.code ?? '', licenseType),
      role: reports[code].role,
      periodEnd,
      terminal: code === 'TOR' ? readOwnTerminal(values, root) : null,
      isMainReturn: code === 'SDR',
      schedules: agency.schedulesOf(code),
    };
    this.#fuel = new FuelReport(fuelHeading, ratesOf(agency.settings, code));
    this.#sales = new Sales(priceRates, periodEnd);
    this.#keepsParts = !summary;
    // One rule is about the tax, so with rates even a summary adds the loads up.
    this.#needsTotals = !summary || rates.length + priceRates.length > 0;
  }

  get countsLoads(): boolean {
    return this.#needsTotals && !this.values.set.isRejected;
  }

  addLoad(entry: LoadEntry): void {
    this.#keep(this.#fuel.add(entry));
  }

  addSale(delivery: Delivery, shipment: Shipment, cents: bigint): void {
    const line = this.#sales.add(delivery, shipment, cents);
    this.#keep({ ...line, kind: 'schedule_line', returnLine: this.values.set.st.line });
  }

  /** Null if the set is rejected. */
  close(root: x12.Loop): DeclaredReturn | null {
    const { values } = this;
    const cover = root.findLoop('TFS*T2');
    const inventories = cover ? readInventories(values, cover, this.code) : [];
    if (values.set.isSound) this.#checkCover(root, cover);
    if (values.set.isRejected) return null;
    const { sales, taxes } = this.#sales.totals();
    const facts = this.#factsOf(cover);
    const { declared, part } = this.#fuel.close({
      filing: this.heading.isAmendment ? 'adds' : 'original',
      lines: [...sales, ...taxes, ...inventories],
      facts,
      adjustment: taxes.reduce((sum, { amount }) => sum + amount, 0n),
    });
    if (magnitude(declared.taxDue) > centsLimit) {
      const message = 'The tax comes to a trillion dollars or more. Check the gallons and prices.';
      values.flag('dollars', root.first, 0, message);
      return null;
    }
    this.#keep(part);
    // What the fuel model says of missing rates is not so where the prices are taxed.
    return taxes.length > 0 ? { ...declared, facts } : declared;
  }

  #keep(part: ReturnPart): void {
    if (this.#keepsParts) this.values.set.addPart(part);
  }

  #checkCover(root: x12.Loop, cover: x12.Loop | undefined): void {
    const { values, code, hasSchedules } = this;
    const [tfs, idle] = [cover?.first ?? root.first, cover?.find('REF*BE')];
    if (cover && tfs.value(2) !== code) {
      const fault = `is not the report of license type ${this.heading.code}. Write ${code}, or correct BTI02.`;
      values.refuse('report', tfs, 2, fault);
    }
    if (!hasSchedules) {
      const message = `The report has no schedule. Add its loads, or a TFS T2 ${code} with REF BE 1 for a month with no activity.`;
      if (!idle && !cover?.loops.length) values.flag('no-activity', tfs, 0, message);
    } else if (idle) {
      const message = 'The report has schedules, so it had activity. Remove the REF BE, or them.';
      values.flag('has-activity', idle, 0, message);
    } else if (!cover) {
      const message = `The set has no TFS T2, and is read as a ${code}. Add one before its schedules.`;
      if (code !== 'TOR') values.flag('no-report', tfs, 0, message);
    } else if ((code === 'TOR' || code === 'SDR') && !this.heading.isAmendment) {
      const message = 'The report has no ending inventory. Add an FGS EI for each product.';
      if (!cover.findLoop('FGS*EI')) values.flag('no-inventory', tfs, 0, message);
    }
  }

  #factsOf(cover: x12.Loop | undefined): ReturnFact[] {
    const counted = cover?.find('DTM*184')?.date(2);
    return [
      { label: 'License type', value: this.licenseType.name },
      ...(counted ? [{ label: 'Inventory date', value: showDay(counted) }] : []),
      ...(cover?.find('REF*BE') ? [{ label: 'Activity', value: 'None' }] : []),
    ];
  }
}

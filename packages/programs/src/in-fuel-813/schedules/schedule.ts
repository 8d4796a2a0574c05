import type { x12 } from '@fisc/formats';
import { readShipment, type Route } from '../../tax-813/index.js';
import { forms } from '../codes/forms.js';
import { diversions, schedules } from '../codes/schedules.js';
import type { OpenReport } from '../reports/open-report.js';
import type { Reports } from '../reports/reports.js';
import type { Values } from '../values.js';
import { checkSign, readDiversion, type Diversion } from './diversion.js';
import { readRoute } from './route.js';

/** A TFS T3 loop, which is given its FGS loops one at a time. */
export interface Section {
  add(group: x12.Loop): void;
  /** It ended with no FGS. */
  refuseEmpty(): void;
}

const gasStation = 'GS';

export class Schedule implements Section {
  readonly #tfs: x12.Segment;
  readonly #codes: { schedule: string; product: string; mode: string };
  readonly #route: Route;
  /** Absent if it cannot be told whose schedule it is. */
  readonly #report: OpenReport | undefined;
  readonly #diversion: Diversion | undefined;

  constructor(
    private readonly values: Values,
    private readonly reports: Reports,
    loop: x12.Loop,
  ) {
    const tfs = (this.#tfs = loop.first);
    this.#codes = { schedule: tfs.value(2), product: tfs.value(4), mode: tfs.value(6) };
    this.#route = readRoute(values, loop);
    this.#report = this.#findReport();
    if (!this.#report) reports.hasStrays = true;
    if (this.#codes.schedule === diversions)
      this.#diversion = readDiversion(values, loop, this.#report?.form);
  }

  add(group: x12.Loop): void {
    const { values } = this;
    const fgs = group.first;
    if (!group.is('FGS*D')) {
      const fault = 'is for a summary. Write D for a load, or a summary code in TFS02.';
      return void values.refuse('group-code', fgs, 1, fault);
    }
    if (fgs.value(3) === '' && this.#codes.mode !== gasStation)
      values.flag('bill', fgs, 3, 'The load has no bill of lading. Write BM and its number.');
    const shipment = readShipment(values, group);
    const diversion = this.#diversion;
    // An amendment takes a load back by giving it with the other sign.
    if (diversion && this.reports.heading.filing !== 'adds')
      for (const tia of group.findAll('TIA')) checkSign(values, diversion, tia);
    const signed = (gallons: bigint | null): bigint | null =>
      gallons && diversion?.isReversed ? -gallons : gallons;
    const load = {
      ...this.#codes,
      ...this.#route,
      ...shipment,
      netGallons: signed(shipment.netGallons),
      grossGallons: signed(shipment.grossGallons),
      billedGallons: signed(shipment.billedGallons),
      diversionNumber: diversion?.number ?? null,
    };
    const part = this.#report?.addLoad(load, shipment.netGallons ?? 0n);
    if (part && !values.set.isRejected) values.set.addPart(part);
  }

  refuseEmpty(): void {
    const message = 'The schedule has no load. Add an FGS for each bill of lading, or remove it.';
    this.values.flag('bill', this.#tfs, 0, message);
  }

  #findReport(): OpenReport | undefined {
    const { values, reports } = this;
    const tfs = this.#tfs;
    const code = this.#codes.schedule;
    const product = values.product(tfs, 4);
    const schedule = Object.hasOwn(schedules, code) ? schedules[code] : undefined;
    const [form] = schedule?.forms ?? [];
    if (!schedule || !form) {
      const fault =
        "is not one of Indiana's schedules. Write one from the guide's list, as in 15B.";
      if (code !== '') values.refuse('schedule', tfs, 2, fault);
      return undefined;
    }
    if (form === 'FT-501') {
      const end = schedule.direction === 'receipt' ? 'destinationTerminal' : 'originTerminal';
      return reports.ofTerminal(tfs, this.#route[end]);
    }
    if (forms[form].code === 'CCR' || (code === diversions && reports.areDiversionsCarried))
      return reports.ofCarrier(tfs);
    if (!product) return undefined;
    if (schedule.forms.includes(product.form)) return reports.ofSupplier(tfs, product.form);
    const fault = `goes on the ${product.form}, which has no schedule ${code}. Correct the product or the schedule.`;
    values.refuse('product-form', tfs, 4, fault);
    return undefined;
  }
}

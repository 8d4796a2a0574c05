import { x12 } from '@fisc/formats';
import { readShipment, segmentAt, showDay, type Route, type Shipment } from '../tax-813/index.js';
import type { ReportCode } from './codes.js';
import type { Report } from './report.js';
import { readRoute } from './route.js';
import type { Values } from './values.js';
import { readDelivery, type Delivery } from './wholesale.js';

interface Measure {
  readonly key: string;
  readonly name: string;
}

const net = { key: 'TIA*5005', name: 'net gallons' };
const gross = { key: 'TIA*5006', name: 'gross gallons' };
const billed = { key: 'TIA*5007', name: 'billed gallons' };
const price = { key: 'TIA*5011', name: 'sale price' };

export const requiredMeasures: Readonly<Record<ReportCode, readonly Measure[]>> = {
  TOR: [net, gross],
  SDR: [net, gross, billed],
  CCR: [net, gross],
  SUM: [net, gross, billed],
  WHR: [billed, price],
};

function hasBothSigns(shipment: Shipment, cents: bigint): boolean {
  const isNegative = (figure: bigint | null): boolean => figure !== null && figure < 0n;
  const figures = [shipment.netGallons, shipment.grossGallons, shipment.billedGallons, cents];
  return figures.some(isNegative) && figures.some((figure) => figure !== null && figure > 0n);
}

/** `TIA~5005~~~`, twelve digits and `~GA`. */
const longestPlainGallons = 26;
const signOrPoint = /[-.]/;

/** A TFS T3 loop, which is given its loads one at a time. */
export class Schedule {
  readonly #codes: { schedule: string; product: string; mode: string | null };
  readonly #route: Route;
  readonly #measures: readonly Measure[];
  /** The period's last day, as a file writes it. */
  readonly #lastDay: string;
  /** Present on a wholesale schedule. */
  readonly #delivery: Delivery | undefined;

  constructor(
    private readonly values: Values,
    private readonly report: Report,
    loop: x12.Loop,
  ) {
    const tfs = loop.first;
    const { code } = report;
    const direction = values.schedule(tfs, code)?.direction;
    const product = values.product(tfs, 4);
    const mode = (code !== 'WHR' && tfs.value(6)) || null;
    if (!mode && code !== 'WHR' && loop.isSound)
      values.flag('mode', tfs, 6, 'The schedule has no mode. Write 94 and its code, as in PL.');
    this.#measures = requiredMeasures[code];
    this.#lastDay = x12.writeDate(report.heading.periodEnd ?? '');
    this.#codes = { schedule: tfs.value(2), product, mode };
    this.#route = readRoute(values, loop, { report: code, direction, mode });
    const locality = segmentAt(loop, 'N1*JU');
    if (code === 'WHR') this.#delivery = readDelivery(values, loop, this.#route);
    else if (locality)
      values.flag('not-used', locality, 0, 'Only a wholesale schedule has a locality. Remove it.');
  }

  add(group: x12.Loop): void {
    const { values, report } = this;
    if (!report.countsLoads && this.#isPlain(group)) return;
    const shipment = readShipment(values, group);
    const cents = this.#delivery ? (values.dollars(group.find('TIA*5011')) ?? 0n) : 0n;
    if (group.isSound) this.#check(group, shipment, cents);
    if (!report.countsLoads) return;
    report.addLoad(Object.assign(shipment, this.#codes, this.#route));
    if (this.#delivery) report.addSale(this.#delivery, shipment, cents);
  }

  /** Tells, without reading a figure, that a load can break no rule. False says nothing. */
  #isPlain({ segments, isSound }: x12.Loop): boolean {
    const measures = this.#measures;
    // The FGS and its DTM come first, and then the figures that are required, and no others.
    if (!isSound || this.#delivery || segments.length !== 2 + measures.length) return false;
    for (let index = 0; index < measures.length; index++) {
      const tia = segments[2 + index];
      if (!tia || tia.node?.key !== measures[index]?.key) return false;
      if (tia.text.length > longestPlainGallons || signOrPoint.test(tia.text)) return false;
    }
    return (segments[1]?.raw(2) ?? '') <= this.#lastDay;
  }

  #check(group: x12.Loop, shipment: Shipment, cents: bigint): void {
    const { values, report } = this;
    for (const { key, name } of this.#measures) {
      if (segmentAt(group, key)) continue;
      const message = `The load has no ${name}. Add a ${key.replace('*', ' ')}.`;
      values.flag('measure', group.first, 0, message);
    }
    if (hasBothSigns(shipment, cents)) {
      const message =
        "Some of the load's figures are negative, and others are not. To take a load back, make them all negative.";
      values.flag('signs', group.first, 0, message);
    }
    const { periodEnd } = report.heading;
    if (periodEnd && shipment.date && shipment.date > periodEnd) {
      const fault = `is after the period, which ends on ${showDay(periodEnd)}. Check the date.`;
      values.refuse('load-date', group.find('DTM*095') ?? group.first, 2, fault);
    }
  }
}

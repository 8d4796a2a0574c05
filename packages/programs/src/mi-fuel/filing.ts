import { problemOnLine, times, type IsoDate } from '@fisc/formats';
import { FuelReport, productName, ratesFor, terminalNumber } from '../fuel/index.js';
import type { DeclaredReturn, ReturnLine } from '../items.js';
import type { ReturnPart } from '../return-parts.js';
import { tinIn } from './cells.js';
import { supplierSchedules, taxTypes, terminalSchedules } from './codes.js';
import type { TaxTypeCode, TiaValue } from './codes.js';
import type { LoadRow, TiaRow } from './layouts.js';
import type { Breach } from './record-checks.js';
import type { MichiganSettings } from './settings.js';

/** What all the records of one filing have in common. */
export interface FilingKey {
  readonly taxType: TaxTypeCode;
  readonly returnType: 'O' | 'A';
  readonly periodEnd: IsoDate;
  readonly filerTin: string;
  readonly license: string;
  readonly postmark: string;
}

interface Stated {
  readonly tia: TiaValue;
  readonly product: string;
  readonly line: number;
  amount: bigint;
}

const hundredths = (gallons: number | null): bigint | null =>
  gallons === null ? null : BigInt(gallons) * 100n;

const placeOf = (city: string | null, state: string | null): string | null =>
  [city, state].filter(Boolean).join(', ') || null;

const lineOf = ({ tia, product, amount }: Stated): ReturnLine => ({
  number: `Line ${tia.line}/${product}`,
  label: `${tia.label}: ${productName(product) ?? `product ${product}`}`,
  amount,
  ...(tia.unit && { unit: tia.unit }),
});

/** One report, gathered from its records wherever they are in the file. It keeps no load. */
export class Filing {
  readonly #report: FuelReport;
  readonly #stated = new Map<string, Stated>();
  #hasLoads = false;
  zeroLine: number | undefined;

  constructor(
    private readonly key: FilingKey,
    private readonly line: number,
    private readonly settings: MichiganSettings,
  ) {
    const { form, role } = taxTypes[key.taxType];
    const isTerminal = role === 'terminal';
    const heading = {
      ...{ line, form, role, periodEnd: key.periodEnd, isMainReturn: !isTerminal },
      terminal: isTerminal ? terminalNumber(key.license) : null,
      schedules: isTerminal ? terminalSchedules : supplierSchedules,
    };
    this.#report = new FuelReport(heading, settings);
  }

  addLoad({ line, values }: LoadRow): ReturnPart {
    const schedule = values.schedule ?? '';
    const isSale = supplierSchedules[schedule]?.direction === 'disbursement';
    const party = this.key.taxType === 'TO' ? 'positionHolder' : isSale ? 'buyer' : 'seller';
    this.#hasLoads = true;
    return this.#report.add({
      line,
      schedule,
      product: values.product ?? '',
      mode: values.mode,
      billOfLading: values.document,
      date: values.date,
      originTerminal: values.originTerminal,
      destinationTerminal: values.destinationTerminal,
      origin: placeOf(values.originCity, values.originState),
      destination: placeOf(values.destinationCity, values.destinationState ?? values.exportState),
      carrier: { name: values.carrierName, tin: tinIn(values.carrierTin) },
      [party]: { name: values.partyName, tin: tinIn(values.partyTin) },
      netGallons: hundredths(values.net),
      grossGallons: hundredths(values.gross),
      billedGallons: hundredths(values.billed),
    });
  }

  *addTia(row: TiaRow, tia: TiaValue): Generator<Breach> {
    const [product, amount] = [row.values.product ?? '', row.values.value ?? 0n];
    const earlier = this.#stated.get(`${tia.line}/${product}`);
    if (!earlier) {
      this.#stated.set(`${tia.line}/${product}`, { tia, product, line: row.line, amount });
      return;
    }
    // A value is corrected as a load is: backed out, and then given anew.
    const isCorrection = this.key.returnType === 'A';
    earlier.amount += amount;
    const message = `This value is also given on line ${earlier.line}, and the two are added. Remove one if it is a repeat.`;
    if (!isCorrection) yield ['tia-repeated', row.problem('value', message)];
  }

  /** What can be told only from all its records. */
  *check(): Generator<Breach> {
    const isTerminal = this.key.taxType === 'TO';
    if (this.zeroLine && (this.#hasLoads || (!isTerminal && this.#stated.size > 0))) {
      const message =
        'This record says that there was no activity, but the filing has some. Remove one or the other.';
      yield ['zero-with-activity', problemOnLine(this.zeroLine, message)];
    }
    if (!isTerminal || this.key.returnType === 'A') return;
    if (!this.zeroLine && !this.#hasLoads) {
      const message = 'The report has inventories alone. Add its loads, or a zero activity record.';
      yield ['no-activity', problemOnLine(this.line, message)];
    }
    if (this.#stated.size === 0) {
      const message =
        'The report has no inventory. Add TIA records for the beginning and ending inventory of each product.';
      yield ['inventory', problemOnLine(this.line, message)];
    }
    for (const { tia, product, line } of this.#stated.values()) {
      const [other, name] = tia.line === '10' ? ['15', 'ending'] : ['10', 'beginning'];
      if (this.#stated.has(`${other}/${product}`)) continue;
      yield [
        'inventory',
        problemOnLine(
          line,
          `Product ${product} has no ${name} inventory. Add it, even if it is 0.`,
        ),
      ];
    }
  }

  close(): { declared: DeclaredReturn; part: ReturnPart } {
    const { taxType, returnType, postmark } = this.key;
    const stated = [...this.#stated.values()];
    const effects = stated.flatMap((each) => this.#effectOf(each) ?? []);
    const [year, month, day, time] = postmark.split(/[-T]/);
    const { declared, part } = this.#report.close({
      filing: returnType === 'O' ? 'original' : 'adds',
      lines: [...stated.map(lineOf), ...effects.filter(({ label }) => label !== '')],
      adjustment: effects.reduce((sum, { amount }) => sum + amount, 0n),
      facts: [
        { label: 'Filed as', value: taxTypes[taxType].name },
        { label: 'Postmark', value: `${month}/${day}/${year} ${time}` },
        ...(this.zeroLine ? [{ label: 'Activity', value: 'None' }] : []),
      ],
    });
    return { declared: { ...declared, stamp: postmark }, part };
  }

  /** What a TIA value does to the tax. It has a label if it needs a line of its own. */
  #effectOf(stated: Stated): ReturnLine | undefined {
    const { tia, product, amount } = stated;
    const { rates } = this.settings;
    const { taxType, periodEnd } = this.key;
    // With no tax computed, a credit alone would show as money that the agency owes.
    if (tia.role !== 'supplier' || !rates.some(({ from }) => from <= periodEnd)) return undefined;
    const { number, label } = lineOf(stated);
    if (tia.sign) return { number, label: '', amount: amount * tia.sign };
    const { form } = taxTypes[taxType];
    const rate = tia.unit && ratesFor(rates, { form, schedule: tia.line, product })(periodEnd);
    if (!rate) return undefined;
    return {
      number,
      label: `Credit at $${rate.rate} a gallon. ${label}`,
      amount: -times(amount, rate.rate),
    };
  }
}

import { addDays } from '@fisc/formats';
import { sampleFuelReports, type SampleReport, type SampleTrade } from '../fuel/index.js';
import type { SampleOptions } from '../program.js';
import { fuelFile, supplierLoad, terminalLoad, tiaRecord } from './layouts.js';

export const trade: SampleTrade = { state: 'MI', roles: ['supplier', 'terminal'], loadsEach: 3 };

const closingGallons = 500_000;

function* recordsOf(report: SampleReport): Generator<string> {
  const { role, filer, periodEnd, terminal, parties } = report;
  const isTerminal = role === 'terminal';
  const heading = {
    jurisdiction: 'MI',
    dataMode: 'A',
    returnType: 'O',
    taxType: isTerminal ? 'TO' : 'SU',
    periodEnd,
    filerTin: filer.tin,
    license: isTerminal ? `${terminal}00` : filer.license,
    postmark: `${addDays(periodEnd, 10)}T${isTerminal ? '09:15:00' : '14:30:00'}`,
  } as const;
  const drawn = new Map<string, number>();
  for (const { billOfLading, date, product, buyer, city, net, gross, billed } of report.loads()) {
    const party = isTerminal ? parties.supplier : buyer;
    drawn.set(product, (drawn.get(product) ?? 0) + net);
    yield fuelFile.write(isTerminal ? terminalLoad : supplierLoad, {
      schedule: isTerminal ? '4A' : '5',
      product,
      partyName: party.name,
      partyTin: party.tin,
      carrierName: parties.carrier.name,
      carrierTin: parties.carrier.tin,
      document: billOfLading,
      date,
      mode: 'J_',
      originTerminal: terminal,
      destinationCity: city,
      destinationState: 'MI',
      net,
      gross,
      billed: isTerminal ? null : billed,
      ...heading,
    });
  }
  for (const [product, gallons] of isTerminal ? drawn : []) {
    const inventories = { BI: closingGallons + gallons, EI: closingGallons };
    for (const [subCode, stock] of Object.entries(inventories)) {
      const value = BigInt(stock) * 100n;
      yield fuelFile.write(tiaRecord, {
        schedule: 'TIA',
        product,
        tiaCode: '5002',
        subCode,
        value,
        ...heading,
      });
    }
  }
}

/** Suppliers' reports, each followed by that of the terminal at which it drew its loads. */
export function* sample(options: SampleOptions): Generator<string> {
  for (const report of sampleFuelReports(options, trade)) yield* recordsOf(report);
}

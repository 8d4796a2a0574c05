import { x12 } from '@fisc/formats';
import { sampleFuelAccounts, sampleFuelReports } from '../fuel/index.js';
import type { SampleLoad, SampleReport, SampleTrade } from '../fuel/index.js';
import type { Registration } from '../items.js';
import type { SampleOptions } from '../program.js';
import { sampleInterchange, type SampleEnvelope } from '../x12/index.js';
import { department, fuelSection } from './map/guide.js';
import { taxAuthority } from './map/header.js';

type Segments = x12.SegmentValues[];

const trade: SampleTrade = { state: 'IN', roles: ['supplier', 'terminal', 'carrier'] };
const scheduleOf = { terminal: '15B', supplier: '5', carrier: '14C' };
const relationship: x12.SegmentValues = ['REF', 'SU', 'N/A'];
const endingInventory = 250_000;

function gallons(code: number, amount: number): x12.SegmentValues {
  return ['TIA', code, null, null, amount, 'GA'];
}

function heading({ filer, periodEnd }: SampleReport, netTotal: number): Segments {
  const contact = ['Tax Desk', 'TE', '3175550100'];
  return [
    [
      'BTI',
      'T6',
      '050',
      '47',
      taxAuthority,
      null,
      null,
      '24',
      filer.tin,
      '49',
      filer.license,
      null,
      null,
      '00',
    ],
    ['DTM', '194', x12.writeDate(periodEnd)],
    ['TIA', 5000, null, '1.0'],
    gallons(5001, netTotal),
    ['N1', 'TP', filer.name],
    ['N3', '100 Depot Road'],
    ['N4', 'Ashford', 'IN', '46000', 'US'],
    ['PER', 'CN', ...contact],
    ['PER', 'EA', ...contact],
  ];
}

/** The report's own loop, and the gallons that it adds to the filing's control total. */
function cover(
  report: SampleReport,
  product: string,
  net: number,
  gross: number,
): [Segments, number] {
  const date = x12.writeDate(report.periodEnd);
  if (report.role === 'carrier')
    return [[['TFS', 'T2', 'CCR'], relationship, gallons(5004, net)], net];
  if (report.role === 'supplier') {
    // The total is as made up as the loads. It is no state's rate.
    const total: x12.SegmentValues = ['TIA', 5003, Math.round(net / 10), null, gross, 'GA'];
    return [[['TFS', 'T2', 'SDR'], relationship, ['DTM', '194', date], total], 0];
  }
  const segments: Segments = [
    ['TFS', 'T2', 'TOR', null, null, 'TC', report.terminal],
    relationship,
    ['DTM', '184', date],
    ['FGS', 'BI', 'PG', product],
    gallons(5002, endingInventory + net),
    ['FGS', 'EI', 'PG', product],
    gallons(5002, endingInventory),
  ];
  return [segments, endingInventory];
}

function schedule(
  { role, terminal, parties }: SampleReport,
  product: string,
  load: SampleLoad,
): Segments {
  const { supplier, carrier } = parties;
  return [
    ['TFS', 'T3', scheduleOf[role], 'PG', product, '94', 'J '],
    relationship,
    ['N1', 'OT', null, 'TC', terminal],
    ['N1', 'ON', supplier.name, '24', supplier.tin],
    ['N1', 'CI', supplier.name, '24', supplier.tin],
    ['N1', 'CA', carrier.name, '24', carrier.tin],
    ['N1', 'BY', load.buyer.name, '24', load.buyer.tin],
    ['N1', 'ST', 'IN'],
    ['FGS', 'D', 'BM', load.billOfLading],
    ['DTM', '095', x12.writeDate(load.date)],
    gallons(5005, load.net),
    gallons(5006, load.gross),
    gallons(5007, load.billed),
  ];
}

function* filings(options: SampleOptions): Generator<x12.SetToWrite> {
  for (const report of sampleFuelReports(options, trade)) {
    // Markets deal in gasoline and diesel by turns, so that each supplier files one form.
    const product = Number(report.terminal.slice(-1)) % 2 === 0 ? '065' : '167';
    const loads = [...report.loads()];
    const sum = (measure: 'net' | 'gross'): number =>
      loads.reduce((total, load) => total + load[measure], 0);
    const [front, more] = cover(report, product, sum('net'), sum('gross'));
    const schedules = loads.flatMap((load) => schedule(report, product, load));
    yield { id: '813', segments: [...heading(report, sum('net') + more), ...front, ...schedules] };
  }
}

export function sampleFilings(options: SampleOptions): Iterable<string> {
  const envelope: SampleEnvelope = {
    delimiters: { element: '~', component: '^', repetition: '|', terminator: '\\', lineEnd: '\n' },
    authorization: ['03', 'SAMPLECODE'],
    security: ['01', 'SAMPLEWORD'],
    sender: ['32', '080000015'],
    receiver: ['01', department],
    groupReceiver: fuelSection,
    version: '00403',
    functionalId: 'TF',
  };
  return sampleInterchange(envelope, options.seed, filings(options));
}

export function sampleFilers(options: SampleOptions): Iterable<Registration> {
  return sampleFuelAccounts(options, trade);
}

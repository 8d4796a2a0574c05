import { x12 } from '@fisc/formats';
import { sampleFuelAccounts, sampleFuelReports } from '../fuel/index.js';
import type { SampleLoad, SampleReport, SampleTrade } from '../fuel/index.js';
import type { Registration } from '../items.js';
import type { SampleOptions } from '../program.js';
import { sampleInterchange, type SampleEnvelope } from '../x12/index.js';
import { groupSender, guideVersion, receiver } from './map/guide.js';
import { taxAuthority } from './map/header.js';

type Segments = x12.SegmentValues[];

const trade: SampleTrade = { state: 'VA', roles: ['supplier', 'terminal', 'carrier'] };

// prettier-ignore
const kinds = {
  terminal: { license: 'TO', report: 'TOR', schedule: '15B' },
  supplier: { license: 'SP', report: 'SDR', schedule: '5' },
  carrier:  { license: 'TR', report: 'CCR', schedule: '14C' },
};

function gallons(code: number, amount: number): x12.SegmentValues {
  return ['TIA', code, null, null, amount, 'GA'];
}

function party(code: string, { name, tin }: SampleLoad['buyer']): x12.SegmentValues {
  return ['N1', code, name, '24', tin];
}

function heading({ role, filer, periodEnd }: SampleReport): Segments {
  const taxpayer = [filer.name.slice(0, 4).toUpperCase(), '24', filer.tin, '49', filer.license];
  return [
    ['BTI', 'T6', kinds[role].license, '47', taxAuthority, null, ...taxpayer, null, null, '00'],
    ['DTM', '194', x12.writeDate(periodEnd)],
    ['N1', 'TP', filer.name],
    ['N3', '100 Depot Road'],
    ['N4', 'Ashford', 'VA', '23000', 'US'],
    ['PER', 'CN', 'Tax Desk', 'TE', '8045550100'],
  ];
}

function cover({ role, periodEnd, terminal, parties }: SampleReport): Segments {
  const { report } = kinds[role];
  if (role === 'carrier') return [['TFS', 'T2', report]];
  const isTerminal = role === 'terminal';
  return [
    isTerminal ? ['TFS', 'T2', report, null, null, 'TC', `${terminal}00`] : ['TFS', 'T2', report],
    ['DTM', '184', x12.writeDate(periodEnd)],
    ['FGS', 'EI', 'PG', '065'],
    isTerminal ? party('ON', parties.supplier) : ['N1', 'OT', null, 'TC', terminal],
    gallons(5005, 250_000),
    gallons(5006, 251_200),
  ];
}

/** All of a product goes to the buyer of its first load. */
function schedule({ role, terminal, parties }: SampleReport, loads: SampleLoad[]): Segments {
  const { supplier, carrier } = parties;
  const [first] = loads;
  if (!first) return [];
  return [
    ['TFS', 'T3', kinds[role].schedule, 'PG', first.product, '94', 'J '],
    ['N1', 'OT', null, 'TC', terminal],
    party(role === 'terminal' ? 'ON' : 'SE', supplier),
    ...(role === 'carrier' ? [party('CI', supplier)] : []),
    party('CA', carrier),
    party('BY', first.buyer),
    ['N1', 'ST', 'VA'],
    ['N4', first.city, 'VA'],
    ...loads.flatMap((load): Segments => [
      ['FGS', 'D', 'BM', load.billOfLading],
      ['DTM', '095', x12.writeDate(load.date)],
      gallons(5005, load.net),
      gallons(5006, load.gross),
      ...(role === 'supplier' ? [gallons(5007, load.billed)] : []),
    ]),
  ];
}

function* filings(options: SampleOptions): Generator<x12.SetToWrite> {
  for (const report of sampleFuelReports(options, trade)) {
    const loads = [...report.loads()];
    const schedules = [...new Set(loads.map(({ product }) => product))].flatMap((code) =>
      schedule(
        report,
        loads.filter(({ product }) => product === code),
      ),
    );
    const segments = [...heading(report), ...cover(report), ...schedules];
    yield { id: '813', convention: guideVersion, segments };
  }
}

export function sampleFilings(options: SampleOptions): Iterable<string> {
  const sender = '080000023';
  const envelope: SampleEnvelope = {
    delimiters: { element: '~', component: '^', repetition: '|', terminator: '\\', lineEnd: '\n' },
    authorization: ['03', `${sender}0`],
    sender: ['32', sender],
    receiver: ['01', receiver],
    groupSender,
    version: '00403',
    functionalId: 'TF',
  };
  return sampleInterchange(envelope, options.seed, filings(options));
}

export function sampleFilers(options: SampleOptions): Iterable<Registration> {
  return sampleFuelAccounts(options, trade);
}

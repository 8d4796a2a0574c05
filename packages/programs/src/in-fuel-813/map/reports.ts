import { x12 } from '@fisc/formats';
import { rules } from '../rules.js';
import { coded, gallons, product, qualified, references, required } from './parts.js';
import { sequenceNumber } from './parts.js';

const { element } = x12;

function report(
  code: string,
  name: string,
  children: readonly x12.MapEntry[],
  more: x12.ElementUses = {},
): x12.MapEntry {
  const elements = { 2: coded(rules['report-code'], 'M', 'Report'), ...more };
  const idle = { 2: element('M', 'Activity', { '1': 'No activity' }) };
  return qualified(`TFS*T2*${code}`, name, { max: Infinity, streams: true, elements }, [
    ...references(),
    qualified('REF*BE', 'No activity', { elements: idle }),
    ...children,
  ]);
}

export function reportsMap(): x12.MapEntry[] {
  const ending = rules['ending-inventory'];
  const inventory = { max: 1000, elements: product(3) };
  const terminal = {
    5: coded(rules['id-qualifier'], 'X', 'Terminal qualifier', { TC: 'IRS terminal code' }),
    6: coded(rules['no-terminal'], 'M', 'Terminal'),
  };
  const totalDue = {
    2: element('M R 1/15', 'Total due'),
    4: element('X R 1/15', 'Taxed gallons'),
    5: element('O', 'Unit', { GA: 'Gallons' }),
  };
  // prettier-ignore
  return [
    report('TOR', 'Terminal operator report', [
      qualified('DTM*184',    'Inventory date',      { elements: { 2: 'M' } }),
      qualified('FGS*BI',     'Beginning inventory', inventory, [
        sequenceNumber(),
        qualified('TIA*5002', 'Net inventory',       required(gallons())),
      ]),
      qualified('FGS*EI',     'Ending inventory',    inventory, [
        sequenceNumber(),
        qualified('TIA*5002', 'Net inventory',       required(gallons(ending), ending)),
      ]),
    ], terminal),
    report('SDR', 'Supplier or distributor report', [
      qualified('DTM*194',    'Period end',          { elements: { 2: 'M' } }),
      qualified('TIA*5003',   'Total due',           { elements: totalDue }),
    ]),
    report('CCR', 'Transporter report', [
      qualified('TIA*5004',   'Total net carried',   { elements: gallons() }),
    ]),
  ];
}

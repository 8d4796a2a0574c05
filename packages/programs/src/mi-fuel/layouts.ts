import { cell, position, positionalFile, rowLayout } from '@fisc/formats';
import type { Position, Positions, PositionType, RowOf } from '@fisc/formats';
import { businessNumber, postalCode, product, site, state } from './cells.js';
import { modes, supplierSchedules, terminalSchedules } from './codes.js';

const { code, identifier, text } = cell;
const date = cell.date('MMDDCCYY');
const gallons = cell.wholeNumber('signed');
const dollars = cell.dollars('signed');
/** In hundredths. Gallons take no point, so a whole value is written with none. */
const tiaValue: PositionType<bigint> = {
  ...dollars,
  write: (...given) => dollars.write(...given).replace(/\.00$/, ''),
  expected: () => 'dollars and cents, or whole gallons; may be negative',
};
const mode = code(modes, { J: 'J_', R: 'R_', B: 'B_', S: 'S_' });

function scheduleOf(schedules: object): Position<string> {
  const codes = Object.keys(schedules).sort((a, b) => parseInt(a, 10) - parseInt(b, 10));
  return position('Schedule Type', 3, code(codes));
}

function unused<Defined extends Positions>(columns: Defined): Defined {
  const entries = Object.entries(columns).map(([key, each]) => [key, { ...each, usage: 'unused' }]);
  return Object.fromEntries(entries) as Defined;
}

const fein = (name: string, usage: Position<string>['usage']): Position<string> =>
  position(name, 11, businessNumber, usage, 'sensitive');
const optional = <Value>(
  name: string,
  length: number,
  type: PositionType<Value>,
): Position<Value> => position(name, length, type, 'optional');

/** Columns 1 to 10. */
// prettier-ignore
const heading = {
  jurisdiction: position('Jurisdiction Code',     2, code(['MI'])),
  dataMode:     position('Data Mode',             1, code(['A'])),
  returnType:   position('Return Type',           2, code(['O', 'A'])),
  taxType:      position('Tax Type',              2, code(['SU', 'PS', 'TO'])),
  periodEnd:    position('Period End Date',       8, date),
  schedule:     scheduleOf(supplierSchedules),
  product:      position('Product Type',          3, product),
  exportState:  position('Export State',          2, state, 'conditional'),
  filerTin:     fein('Filer FEIN Identifier', 'required'),
  license:      position('Filer License Number', 11, identifier, 'required', 'free-text'),
};

/** Columns 11 to 14. */
// prettier-ignore
const parties = {
  partyName:   position("Purchaser/Seller's Name", 35, text, 'required', 'free-text'),
  partyTin:    fein("Purchaser/Seller's FEIN", 'required'),
  carrierName: position("Carrier's Name",          35, text, 'conditional', 'free-text'),
  carrierTin:  fein("Carrier's FEIN", 'conditional'),
};

/** Columns 15 to 31. */
// prettier-ignore
const shipment = {
  document:            position('Document Number',              30, text),
  date:                position('Date Received/Shipped',         8, date),
  mode:                position('Transportation Mode',           2, mode),
  originTerminal:      position('Pt Origin Terminal Code',       9, site,  'conditional'),
  originAddress:       optional('Pt Origin Address',            30, text),
  originCity:          position('Pt Origin City',               20, text,  'conditional'),
  originState:         position('Pt Origin State',               2, state, 'conditional'),
  originZip:           optional('Pt Origin Zip',                 9, postalCode),
  originCountry:       optional('Pt Origin Country Code',        2, identifier),
  destinationName:     position('Pt Destination Name',          35, text,  'unused'),
  destinationTin:      fein('Pt Destination FEIN', 'unused'),
  destinationTerminal: position('Pt Destination Terminal Code',  9, site,  'conditional'),
  destinationAddress:  optional('Pt Destination Address',       30, text),
  destinationCity:     position('Pt Destination City',          20, text,  'conditional'),
  destinationState:    position('Pt Destination State',          2, state, 'conditional'),
  destinationZip:      optional('Pt Destination Zip',            9, postalCode),
  destinationCountry:  optional('Pt Destination Country Code',   2, identifier),
};

/** Columns 32 to 34. */
// prettier-ignore
const measures = {
  net:    position('Net Gallons',    9, gallons, 'conditional'),
  gross:  position('Gross Gallons',  9, gallons, 'conditional'),
  billed: position('Billed Gallons', 9, gallons, 'conditional'),
};

const postmark = position('Post Mark Date', 14, cell.timestamp);
const load = { ...heading, ...parties, ...shipment, ...measures, postmark };

// A key that is given again keeps its place.
export const supplierLoad = rowLayout('Supplier schedule record', load);

export const terminalLoad = rowLayout('Terminal schedule record', {
  ...load,
  schedule: scheduleOf(terminalSchedules),
  partyName: position("Position Holder's Name", 35, text, 'conditional', 'free-text'),
  partyTin: fein("Position Holder's FEIN", 'conditional'),
});

// prettier-ignore
export const tiaRecord = rowLayout('TIA record', {
  ...heading,
  ...unused({ exportState: heading.exportState }),
  schedule: position('Schedule Type',  3, code(['TIA'])),
  tfsCode:  position('TFS02 Code',    35, identifier, 'conditional'),
  tiaCode:  position('TIA Code',      11, identifier),
  subCode:  position('TIA SubCode',   35, identifier, 'conditional'),
  value:    position('TIA Value',     11, tiaValue),
  ...unused({ ...shipment, ...measures }),
  postmark,
});

export const zeroRecord = rowLayout('Zero activity record', {
  ...heading,
  ...unused({ schedule: heading.schedule, exportState: heading.exportState }),
  ...unused({ ...parties, ...shipment }),
  ...measures,
  postmark,
});

export const fuelFile = positionalFile({
  layouts: [supplierLoad, terminalLoad, tiaRecord, zeroRecord],
  separators: ['*', ',', '\t', ';', '|'],
  lineEnd: '\r\n',
  pick(cellAt) {
    if (cellAt(5) === 'TIA') return tiaRecord;
    if (cellAt(5) === '' && /^0+$/.test(cellAt(6))) return zeroRecord;
    return cellAt(3) === 'TO' ? terminalLoad : supplierLoad;
  },
});

export type LoadRow = RowOf<typeof supplierLoad>;
export type TiaRow = RowOf<typeof tiaRecord>;
export type ZeroRow = RowOf<typeof zeroRecord>;
export type FuelRow = LoadRow | TiaRow | ZeroRow;

import { x12 } from '@fisc/formats';
import { fuelModes } from '../../fuel/index.js';
import { modeCodes, reports } from '../codes.js';
import { tinTypes } from './header.js';

const { element, loop, segment } = x12;

/** Each is two lines of its return. */
const inventoryLimit = 2000;
const streamed = { max: Infinity, streams: true };

const gallons = (): x12.ElementUses => ({
  4: element('M R 1/15', 'Gallons'),
  5: element('M', 'Unit', { GA: 'Gallons' }),
});

const terminal = (): x12.ElementUses => ({
  3: element('M', 'Terminal qualifier', { TC: 'IRS terminal code' }),
  4: element('M 9/9', 'Terminal'),
});

/** The length of its number is left to a rule, which can say that zeros may be lost. */
function business(types: x12.Codes, usage = 'X'): x12.ElementUses {
  return {
    2: `${usage} 1/35`,
    3: element(usage, 'ID type', types),
    4: element(usage, 'FEIN or SSN', undefined, { privacy: 'sensitive' }),
  };
}

// prettier-ignore
export function reportMap(): x12.MapEntry {
  const report = {
    2: element('M 1/6',  'Report',             Object.fromEntries(Object.entries(reports).map(([code, { name }]) => [code, name]))),
    5: element('X',      'Terminal qualifier', { TC: 'IRS terminal code' }),
    6: element('X 9/11', 'Terminal license'),
  };
  const inventory = {
    1: element('M',      'Inventory',          { BI: 'Beginning', EI: 'Ending' }),
    2: element('M',      'Product qualifier',  { PG: 'Product group' }),
    3: element('M 3/3',  'Product code'),
  };
  return loop('TFS*T2',   { name: 'Report',          elements: report }, [
    segment('REF*BE',     { name: 'No activity',     elements: { 2: element('M', 'Activity', { '1': 'No activity' }) } }),
    segment('DTM*184',    { name: 'Inventory date',  elements: { 2: 'M' } }),
    loop('FGS*BI|EI',     { name: 'Inventory',       max: inventoryLimit, elements: inventory }, [
      segment('N1*ON',    { name: 'Position holder', elements: business(tinTypes, 'M') }),
      segment('N1*OT',    { name: 'Terminal',        elements: terminal() }),
      loop('N1*Z4',       { name: 'Bulk plant',      elements: { 2: 'M 1/30' } }, [
        segment('N4',     { elements: { 1: 'O 2/20' } }),
      ]),
      segment('TIA*5005', { name: 'Net gallons',     usage: 'M', elements: gallons() }),
      segment('TIA*5006', { name: 'Gross gallons',   usage: 'M', elements: gallons() }),
    ]),
  ]);
}

/** Which parties and figures are required depends on the license type, so few are here. */
// prettier-ignore
export function scheduleMap(): x12.MapEntry {
  const anyId = { ...tinTypes, '49': 'State-assigned ID' };
  const state = { 2: element('M', 'State') };
  const schedule = {
    2: element('M 1/6',  'Schedule'),
    3: element('M',      'Product qualifier',  { PG: 'Product group' }),
    4: element('M 3/3',  'Product code'),
    5: element('X',      'Mode qualifier',     { '94': 'Mode' }),
    6: element('X 2/2',  'Mode',               Object.fromEntries(modeCodes.map((code) => [code, fuelModes[code] ?? code]))),
  };
  const locality = {
    3: element('M',      'Locality qualifier', { '76': 'Jurisdiction number' }),
    4: element('M 5/5',  'Locality'),
  };
  const county = {
    3: 'O 3/11',
    5: element('X',      'Location qualifier', { CY: 'County' }),
    6: element('O',      'County'),
  };
  const bill = {
    2: element('M',      'Bill qualifier',     { BM: 'Bill of lading' }),
    3: element('M 1/15', 'Bill of lading'),
  };
  return loop('TFS*T3',   { name: 'Schedule',             ...streamed, elements: schedule }, [
    segment('N1*OT',      { name: 'Origin terminal',      elements: terminal() }),
    loop('N1*SF',         { name: 'Ship from',            elements: state }, [
      segment('N4',       { elements: { 3: 'O 3/11' } }),
    ]),
    segment('N1*SE',      { name: 'Seller',               elements: business(anyId) }),
    segment('N1*ON',      { name: 'Position holder',      elements: business(tinTypes) }),
    segment('N1*EC',      { name: 'Exchange party',       elements: business(tinTypes, 'M') }),
    segment('N1*CI',      { name: 'Consignor',            elements: business(anyId) }),
    segment('N1*CA',      { name: 'Carrier',              elements: business(anyId) }),
    segment('N1*JU',      { name: 'Locality',             elements: locality }),
    segment('N1*BY',      { name: 'Buyer',                elements: business(anyId) }),
    segment('N1*DT',      { name: 'Destination terminal', elements: terminal() }),
    loop('N1*ST',         { name: 'Ship to',              elements: state }, [
      segment('N3',       { elements: { 1: 'M 1/35', 2: 'O 1/35' } }),
      segment('N4',       { elements: county }),
    ]),
    loop('FGS*D',         { name: 'Load',                 ...streamed, elements: bill }, [
      segment('DTM*095',  { name: 'Bill of lading date',  usage: 'M', elements: { 2: 'M' } }),
      segment('TIA*5005', { name: 'Net gallons',          elements: gallons() }),
      segment('TIA*5006', { name: 'Gross gallons',        elements: gallons() }),
      segment('TIA*5007', { name: 'Billed gallons',       elements: gallons() }),
      segment('TIA*5011', { name: 'Sale price',           elements: { 2: element('M R 1/15', 'Dollars') } }),
    ]),
  ]);
}

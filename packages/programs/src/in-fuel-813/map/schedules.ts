import { x12, type RuleHeading } from '@fisc/formats';
import { fuelModes } from '../../fuel/index.js';
import { diversions, modeCodes } from '../codes/schedules.js';
import { rules } from '../rules.js';
import { coded, gallons, idTypes, product, qualified, references, required } from './parts.js';
import { sequenceNumber } from './parts.js';

const { element, segment } = x12;

const repeats = { max: Infinity, streams: true };

function heading(codeRule: RuleHeading, codeName: string): x12.LoopUse {
  const modes = Object.fromEntries(modeCodes.map((code) => [code, fuelModes[code] ?? code]));
  const elements = {
    2: coded(codeRule, 'M', codeName),
    ...product(4),
    5: coded(rules['id-qualifier'], 'M', 'Mode qualifier', { '94': 'Mode' }),
    6: element('M', 'Mode', modes),
  };
  return { ...repeats, elements };
}

/** Which of them a schedule needs depends on its code, so none is required here. */
function parties(): x12.MapEntry[] {
  const terminal = {
    3: element('X', 'Terminal qualifier', { TC: 'IRS terminal code' }),
    4: coded(rules['no-terminal'], 'M', 'Terminal'),
  };
  const state = (rule: RuleHeading): x12.ElementUses => ({ 2: coded(rule, 'M', 'State') });
  const facility = {
    3: element('M', 'Facility qualifier', { FA: 'Facility' }),
    4: element('M 2/20', 'Facility'),
  };
  const business = {
    2: 'X 1/35',
    3: coded(rules['id-type'], 'X', 'ID type', idTypes),
    4: element('X', 'FEIN or SSN', undefined, { privacy: 'sensitive' }),
  };
  // prettier-ignore
  return [
    qualified('N1*OT', 'Origin terminal',      { elements: terminal }),
    qualified('N1*SF', 'Ship from',            { elements: state(rules.origin) }, [segment('N4')]),
    qualified('N1*SE', 'Seller',               { elements: business }),
    qualified('N1*ON', 'Position holder',      { elements: business }),
    qualified('N1*CI', 'Consignor',            { elements: business }),
    qualified('N1*CA', 'Carrier',              { elements: business }),
    qualified('N1*BY', 'Buyer',                { elements: business }),
    qualified('N1*DT', 'Destination terminal', { elements: terminal }),
    qualified('N1*ST', 'Ship to',              { elements: state(rules.destination) }, [segment('N4')]),
    qualified('N1*WD', 'Destination facility', { elements: facility }),
  ];
}

function loads(): x12.MapEntry {
  const bill = {
    2: element('X', 'Bill qualifier', { BM: 'Bill of lading' }),
    3: element('X 1/15', 'Bill of lading'),
  };
  // prettier-ignore
  return qualified('FGS*D', 'Load', { ...repeats, elements: bill, syntax: 'C0302' }, [
    sequenceNumber(),
    qualified('DTM*095',  'Bill of lading date', required({ 2: coded(rules.bill, 'M') }, rules.bill)),
    qualified('TIA*5005', 'Net gallons',         required(gallons())),
    qualified('TIA*5006', 'Gross gallons',       required(gallons())),
    qualified('TIA*5007', 'Billed gallons',      required(gallons())),
  ]);
}

function figures(): x12.MapEntry {
  const figure = {
    2: element('X R 1/15', 'Dollars'),
    4: element('X R 1/15', 'Gallons'),
    5: element('O', 'Unit', { GA: 'Gallons' }),
  };
  const dollars = { elements: { 2: element('M R 1/15', 'Dollars') } };
  // prettier-ignore
  return qualified('FGS*S', 'Summary data', repeats, [
    sequenceNumber(),
    qualified('TIA*5003|5005|5006|5007', 'Summary figure', required(figure)),
    qualified('TIA*5008',                'Interest',       dollars),
    qualified('TIA*5009',                'Penalty',        dollars),
  ]);
}

export function schedulesMap(): x12.MapEntry[] {
  const schedule = heading(rules['no-schedule-code'], 'Schedule');
  const summary = { ...heading(rules['no-summary-code'], 'Summary code'), when: { 6: 'CE' } };
  return [
    // The first two digits of a diversion's number stand where a REF has its qualifier.
    qualified(`TFS*T3*${diversions}`, 'Diversion', schedule, [
      segment('REF', { name: 'Diversion number', max: 3 }),
      ...parties(),
      loads(),
    ]),
    qualified('TFS*T3', 'Summary (mode CE)', summary, [
      ...references(),
      ...parties(),
      loads(),
      figures(),
    ]),
    qualified('TFS*T3', 'Schedule', schedule, [...references(), ...parties(), loads()]),
  ];
}

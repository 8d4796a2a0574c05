import { x12, type RuleHeading } from '@fisc/formats';
import { rules } from '../rules.js';

// What the map's three parts share.

const { element, loop, segment } = x12;

export const idTypes = { '24': 'FEIN', '34': 'SSN' };

/** An element whose faults have the guide's own code. */
export function coded(
  rule: RuleHeading,
  attributes: string,
  name?: string,
  codes?: x12.Codes,
): x12.ElementUse {
  return element(attributes, name, codes, { rule });
}

const qualifierRules: Readonly<Record<string, RuleHeading>> = {
  PER: rules['contact-code'],
  TFS: rules['form-qualifier'],
  REF: rules['reference-code'],
  N1: rules['entity-code'],
  DTM: rules['date-code'],
  FGS: rules['group-code'],
  TIA: rules['amount-code'],
};

/** A segment, or with children a loop. The guide has an error code for each kind of qualifier. */
export function qualified(
  key: string,
  name: string,
  use: x12.LoopUse = {},
  children?: readonly x12.MapEntry[],
): x12.MapEntry {
  const rule = qualifierRules[key.split('*')[0] ?? ''];
  const described = { ...use, name, elements: { 1: { rule }, ...use.elements } };
  return children ? loop(key, described, children) : segment(key, described);
}

export function required(elements: x12.ElementUses, rule?: RuleHeading): x12.SegmentUse {
  return { usage: 'M', elements, rule };
}

export function gallons(rule?: RuleHeading): x12.ElementUses {
  return {
    4: { attributes: 'M R 1/15', name: 'Gallons', rule },
    5: element('M', 'Unit', { GA: 'Gallons' }),
  };
}

export function product(position: number): x12.ElementUses {
  return {
    [position - 1]: element('X', 'Product qualifier', { PG: 'Product group' }),
    [position]: coded(rules['no-product'], 'M', 'Product code'),
  };
}

export function sequenceNumber(): x12.MapEntry {
  return qualified('REF*06', 'Sequence error ID', { elements: { 2: 'M 1/7' } });
}

export function references(): x12.MapEntry[] {
  const relationship = element('M 3/3', 'Relationship', undefined, {
    meanings: { 'N/A': 'Not applicable' },
  });
  return [qualified('REF*SU', 'Relationship', required({ 2: relationship })), sequenceNumber()];
}

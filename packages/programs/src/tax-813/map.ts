import { x12 } from '@fisc/formats';

const { element, segment } = x12;

/** A PER of the uniform fuel map. */
// prettier-ignore
export const contact = (): x12.ElementUses => ({
  2: element('O 1/35',  'Contact name'),
  3: element('X',       'Telephone qualifier', { TE: 'Telephone' }),
  4: element('X 10/14', 'Telephone'),
  5: element('X',       'Fax qualifier',       { FX: 'Fax' }),
  6: element('X 10/10', 'Fax'),
  7: element('X',       'Email qualifier',     { EM: 'Email' }),
  8: element('X 1/80',  'Email'),
});

/** What follows the taxpayer's name, or its mailing name. */
export const address = (): x12.MapEntry[] => [
  segment('N2', { elements: { 1: 'M 1/35', 2: 'O 1/35' } }),
  segment('N3', { elements: { 1: 'M 1/35', 2: 'O 1/35' } }),
  segment('N4', { elements: { 3: 'O 3/11', 4: 'O 2/2' } }),
];

import { rejectionLimit } from '../../mainframe/read-records.js';

export const guideOf = (exhibit: string): string =>
  `New York State Department of Taxation and Finance, RFP 05-09, Exhibit ${exhibit}`;

export const fileRulings = [
  'The file may be ASCII or EBCDIC, with line breaks or none. Years of two digits are 1970 to 2069.',
  `A file that is out of order or does not balance changes nothing. Reading stops after ${rejectionLimit} findings that reject it.`,
];

export const keyedRulings = [
  'Where positions are blank, they follow from the pictures, which add up to 270. A sign field is shown with its number. A blank sign is plus, and a blank figure is zero.',
  'The records of one filing have one tracking number and come together, in any order. A payment with the code E may have a number of its own, if it follows them. Its tracking number is its DLN.',
  'The received date is the submitted date. A filing and its payment post as one item where they agree in filer, period and date. Then both wait in suspense for an account that is not registered; a filing with no money is rejected instead.',
  'Figures are as the filer reported them, so wrong arithmetic is a warning. The total paid is net of any payment less than zero.',
  'A void accounts for a tracking number that was not used. It undoes nothing. The guide defines no acknowledgment, so the plain one is sent.',
];

import type { Reference } from '../../reference/reference.js';
import type { Opening } from '../../x12/contract.js';
import { x12Program } from '../../x12/factory.js';
import { envelopeRulings } from '../envelope.js';
import { editRules, envelopeRules, listingRules } from '../rules.js';
import { listingGuide } from './guide.js';
import { listingForms } from './listing-report.js';
import { openListingReports } from './read.js';
import { sampleListingReport } from './sample.js';

function recognises(opening: Opening): boolean {
  const kind = opening.find('PO1')?.value(7);
  return (
    Object.values(listingForms).some(({ listing }) => listing === kind) ||
    ['PONHDR', 'PONDTR'].includes(opening.find('N9')?.value(2) ?? '') ||
    (kind === undefined && opening.isa.value(6).startsWith('QWEST'))
  );
}

function reference(): Reference {
  const rows = Object.values(listingForms).map(({ name, purpose, type, listing, note }) => [
    name,
    ...[purpose, type, listing, note].map((code) => `\`${code}\``),
  ]);
  return {
    guide: 'Qwest’s EDI disclosure: directory service request error detail (DSRED)',
    introduction: [
      'Qwest tells a co-provider what became of a request for directory listings, with the errors or changes of each listing. Nothing posts.',
      'One that comes in is acknowledged by a 997 and kept. An outside system can have Fisc write one.',
    ],
    fromTheGuide: ['The map, its three forms, and the envelopes that all Qwest exchanges share.'],
    rulings: [
      'The guide leaves this exchange’s routing to another chapter, so any ids may stand in ISA06 and GS02. The sample’s are made up.',
      'Its worksheet and its error codes are in another document too. Lengths are the dictionary’s, and any LECODE is taken. The sample’s codes are made up.',
      'The example’s `REF*21` is `REF*2I`, as in the dictionary.',
      'A confirmation may carry notes, since its map has them.',
      ...envelopeRulings,
    ],
    tables: [{ title: 'Forms', headings: ['Form', 'BAK01', 'BAK02', 'PO107', 'N901'], rows }],
  };
}

export const qwest855 = x12Program({
  id: 'qwest-855',
  name: 'Qwest listing error detail',
  description: 'An X12 855 that confirms, changes or rejects directory listings.',
  taxTypes: [],
  details: false,
  guide: listingGuide,
  catalogue: [
    ...Object.values(envelopeRules),
    ...Object.values(listingRules),
    editRules['line-count'],
  ],
  reference,
  recognises,
  sample: sampleListingReport,
  sampleLimit: 1,
  open: openListingReports,
});

import { x12 } from '@fisc/formats';
import { envelopeUses, literal } from '../envelope.js';
import { carrier, characteristic, reference, remarked, totals } from '../segments.js';
import { listingForms, type ListingForm } from './listing-report.js';

const { defineGuide, element, loop, segment } = x12;

function notes(qualifier: string, label: string, name: string): x12.MapEntry {
  const elements = { 2: literal('O', label), 3: element('X AN 1/45', 'Error code, LECODE') };
  return remarked(`N9*${qualifier}`, { name, elements }, 'Remarks');
}

function listing(form: (typeof listingForms)[ListingForm]): x12.MapEntry {
  const elements = {
    1: 'O AN 1/20',
    2: literal('M', '1'),
    3: literal('O', 'EA', 'Each'),
    6: literal('O', 'ZZ', 'Mutually defined'),
  };
  const name = `Listing, ${form.name.toLowerCase()}`;
  return loop('PO1', { name, when: { 7: form.listing }, max: 100_000, streams: true, elements }, [
    characteristic('TN', 'Listed telephone number, LTN'),
    characteristic('NS', 'Non-standard number, NSTN'),
    reference('LI', 'Listing identifier, ALI'),
    notes(form.note, 'LISTDTR', 'Note on the listing'),
  ]);
}

// prettier-ignore
export const listingGuide = defineGuide(() => ({
  set: '855',
  functionalId: 'PR',
  name: 'Directory service request error detail',
  envelope: envelopeUses('sender'),
  refusesUnlisted: true,
  map: [
    segment('BAK', { usage: 'M', elements: {
      1: element('M ID 2/2',  'Purpose', { '06': 'Confirmation', 44: 'Rejection' }),
      2: element('M ID 2/2',  'Acknowledgment type', { AT: 'Accepted', AC: 'Accepted with change', RF: 'Rejected' }),
      3: element('M AN 1/22', 'Purchase order number, PON'),
      4: element('M DT 8/8',  'Purchase order date'),
    } }),
    reference('11', 'Account number, AN', 'AN'),
    reference('2I', 'LSR number'),
    notes('8X',  'PONHDR', 'Note on the request’s header'),
    notes('ACC', 'PONDTR', 'Note on the request’s detail'),
    carrier(),
    ...Object.values(listingForms).map(listing),
    totals(),
  ],
}));

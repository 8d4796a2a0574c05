import type { SampleOptions } from '../../program.js';
import { Random } from '../../samples/random.js';
import type { ListingForm, ListingNote } from './listing-report.js';
import { writeListingReport } from './writer.js';

const notes: Readonly<Record<ListingForm, readonly ListingNote[]>> = {
  CONFIRMED: [],
  REJECTED: [{ code: 'L201', remarks: ['The listed address is outside the directory area.'] }],
  CHANGED: [{ code: 'L105', remarks: ['The street name was abbreviated.'] }],
};

/** The seed chooses the form. */
export function sampleListingReport({ seed }: SampleOptions): Iterable<string> {
  const random = new Random(seed);
  const form = (Object.keys(notes) as ListingForm[])[seed % 3] ?? 'CONFIRMED';
  const first = 100 + random.below(90);
  const listings = ['A', 'B', 'C'].map((identifier, index) => ({
    identifier,
    telephoneNumber: `303-555-0${first + index}`,
    notes: notes[form],
  }));
  const report = {
    ...{ form, listings, headerNotes: [], detailNotes: [] },
    pon: `DL${String(seed).padStart(10, '0')}`,
    ccna: 'CDT',
    lsrNumber: `${1_000_000 + random.below(9_000_000)}`,
    accountNumber: `303-555-0${first}`,
  };
  const route = { senderId: 'QWEST', partnerQualifier: 'ZZ', partnerId: 'CEDARTEL' };
  const controlNumber = (seed % 999_999_999) + 1;
  return writeListingReport(report, route, { date: '2026-10-15', time: '09:00', controlNumber });
}

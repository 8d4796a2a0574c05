import { x12, type IsoDate } from '@fisc/formats';
import type { InterchangeToSend } from '../../x12/exchange.js';
import { delimiters, version } from '../envelope.js';
import { listingForms, type ListingNote, type ListingReport } from './listing-report.js';

type Segments = Generator<x12.SegmentValues>;

export interface ListingRoute {
  /** Qwest's id in the ISA, and in the GS if that is another. */
  readonly senderId: string;
  readonly applicationCode?: string | null;
  readonly partnerQualifier: string;
  readonly partnerId: string;
}

function* noteSegments(qualifier: string, label: string, notes: readonly ListingNote[]): Segments {
  for (const { code, remarks } of notes) {
    yield ['N9', qualifier, label, code];
    for (const remark of remarks) yield ['MTX', null, remark];
  }
}

function* reportSegments(report: ListingReport, date: IsoDate): Segments {
  const form = listingForms[report.form];
  yield ['BAK', form.purpose, form.type, report.pon, x12.writeDate(date)];
  if (report.accountNumber) yield ['REF', '11', report.accountNumber, 'AN'];
  if (report.lsrNumber) yield ['REF', '2I', report.lsrNumber];
  yield* noteSegments('8X', 'PONHDR', report.headerNotes);
  yield* noteSegments('ACC', 'PONDTR', report.detailNotes);
  if (report.ccna) yield ['N1', '78', report.ccna];
  for (const [index, listing] of report.listings.entries()) {
    yield ['PO1', index + 1, 1, 'EA', null, null, 'ZZ', form.listing];
    if (listing.telephoneNumber) yield ['SI', 'TI', 'TN', listing.telephoneNumber];
    if (listing.nonStandardNumber) yield ['SI', 'TI', 'NS', listing.nonStandardNumber];
    if (listing.identifier) yield ['REF', 'LI', listing.identifier];
    yield* noteSegments(form.note, 'LISTDTR', listing.notes);
  }
  yield ['CTT', report.listings.length];
}

/** An 855 in its envelopes, but for their control numbers and time. It can be written once. */
export function listingInterchange(
  report: ListingReport,
  { senderId, applicationCode, partnerQualifier, partnerId }: ListingRoute,
  date: IsoDate,
): InterchangeToSend {
  return {
    ...{ delimiters, version },
    sender: ['ZZ', senderId],
    receiver: [partnerQualifier, partnerId],
    group: {
      functionalId: 'PR',
      sender: applicationCode ?? senderId,
      receiver: partnerId,
      version: `${version}0`,
      sets: [{ id: '855', segments: reportSegments(report, date) }],
    },
  };
}

/** A whole file. It throws a `FormatError` for a value that holds a delimiter. */
export function writeListingReport(
  report: ListingReport,
  route: ListingRoute,
  stamp: Pick<x12.InterchangeToWrite, 'date' | 'time' | 'controlNumber'>,
): Iterable<string> {
  const { group, ...envelope } = listingInterchange(report, route, stamp.date);
  const groups = [{ ...group, controlNumber: stamp.controlNumber }];
  return x12.writeInterchange({ ...envelope, ...stamp, groups });
}

import type { ListingReport } from '@fisc/db';
import { command, Refusal, type Books, type Ledger } from '@fisc/ledger';
import { listingForms, listingInterchange, readListings } from '@fisc/programs';
import type { ListingDocument, ListingPage } from '@fisc/programs';
import { z } from 'zod';
import { programsOf } from '../agencies/agency-programs.js';
import { shownPartner } from '../interchanges/partners.js';
import { sendInterchange } from '../interchanges/send.js';
import { sealedSource } from '../outbound/sealed-file.js';
import { storedSource } from '../transmissions/stored-file.js';
import { elementText, listUpTo } from './inputs.js';

const program = 'qwest-855';

export function recordListingReport(
  { db, agency }: Books,
  { coProvider, form, pon, ccna, lsrNumber, listingCount, noteCount }: Omit<ListingDocument, 'set'>,
  place: { exchangedAt: Date } & ({ transmissionId: bigint } | { fileId: bigint }),
): Promise<ListingReport> {
  const facts = { form, pon, ccna, lsrNumber, listingCount, noteCount };
  return db.listingReport.create({
    data: { agencyId: agency.id, partner: shownPartner(coProvider), ...facts, ...place },
  });
}

export function listingPage(
  ledger: Ledger,
  { transmissionId, fileId }: ListingReport,
  range: { from: number; count: number },
): Promise<ListingPage> {
  if (transmissionId) return readListings(storedSource(ledger, ledger.db, transmissionId), range);
  if (fileId) return readListings(sealedSource(ledger, fileId), range);
  throw new Error('A listing report has no file.');
}

const partyId = elementText(15).min(2, 'Use at least 2 characters.');

const notes = listUpTo(
  1000,
  z
    .object({ code: elementText(45).nullish(), remarks: listUpTo(1000, elementText(4096)) })
    .refine(({ code, remarks }) => code != null || remarks.length > 0, 'Give a code or a remark.'),
);

const listing = z.object({
  telephoneNumber: elementText(48).nullish(),
  nonStandardNumber: elementText(48).nullish(),
  identifier: elementText(30).nullish(),
  notes,
});

export const sendListingReport = command({
  kind: 'sendListingReport',
  input: z.object({
    senderId: partyId,
    applicationCode: partyId.nullish(),
    partnerQualifier: elementText(2).length(2, 'A qualifier has two characters, such as ZZ.'),
    partnerId: partyId,
    form: z.enum(['CONFIRMED', 'CHANGED', 'REJECTED']),
    pon: elementText(22),
    ccna: elementText(60).nullish(),
    lsrNumber: elementText(30).nullish(),
    accountNumber: elementText(30).nullish(),
    headerNotes: notes,
    detailNotes: notes,
    listings: listUpTo(100_000, listing),
  }),
  async run(books, report) {
    const { form, pon, listings, headerNotes, detailNotes, partnerQualifier, partnerId } = report;
    if (!programsOf(books, books.today).some((each) => each.program.id === program))
      throw new Refusal('NOT_ALLOWED', `The agency does not take the program ${program}.`);
    const noteCount = [headerNotes, detailNotes, ...listings.map((each) => each.notes)].flat()
      .length;
    if (form === 'REJECTED' && noteCount === 0) {
      const message = 'A rejection needs a note, on the request or on a listing, to say why.';
      throw new Refusal('INVALID_INPUT', message, 'form');
    }
    const { file } = await sendInterchange(books, listingInterchange(report, report, books.today), {
      fileName: `${pon.replace(/[^\w-]/g, '_')}.855`,
      program,
    });
    const coProvider = `${partnerQualifier}:${partnerId}`;
    const { id, partner } = await recordListingReport(
      books,
      { ...report, coProvider, noteCount, listingCount: listings.length },
      { fileId: file.id, exchangedAt: books.now },
    );
    const verdict = listingForms[form].name.toLowerCase();
    return { listingReportId: id, summary: [`Sends ${partner} the report on ${pon}: ${verdict}.`] };
  },
});

import type { Prisma, Transmission } from '@fisc/db';
import { dateAt, insertRows, type Books } from '@fisc/ledger';
import type { Acknowledger, FilerSettings, InterchangeSummary } from '@fisc/programs';
import type { Report, Source } from '@fisc/programs';
import type { AgencyProgram } from '../agencies/agency-programs.js';
import { withTables } from '../agencies/stored-tables.js';
import { recordReceived } from '../interchanges/received.js';
import { noteIfClean } from '../partners/certification/clean-file.js';
import { namesAsSent } from '../transmissions/file-names.js';
import { acknowledge } from './acknowledge.js';
import { constantOf } from './constant.js';
import { placeFindings } from './place-findings.js';
import type { Tally } from './tally.js';

export interface Reading {
  readonly totals?: Report['totals'];
  readonly identity?: Buffer<ArrayBuffer>;
  readonly repeatOfId?: bigint;
  readonly isTest: boolean;
  readonly acknowledger?: Acknowledger;
  readonly pairing?: Report['pairing'];
  readonly interchanges?: readonly InterchangeSummary[];
}

export interface TalliedFile {
  readonly transmission: Transmission;
  /** Absent if no program recognized it. */
  readonly reader: AgencyProgram | undefined;
  readonly source: Source;
  readonly tally: Tally;
}

/** A finding may quote the file, and PostgreSQL's text holds neither of these. */
function storable(text: string): string {
  return text.replace(/[\0\p{Cs}]/gu, '\uFFFD');
}

async function record(
  books: Books,
  id: bigint,
  report: Report,
  tally: Tally,
  reading: Omit<Reading, 'acknowledger' | 'pairing' | 'interchanges'>,
): Promise<void> {
  const { db, agency, now } = books;
  const { findings } = tally;
  const isWaiting = report.pairing?.status === 'waiting';
  const counts = isWaiting ? { ...tally.counts, accepted: 0, suspense: 0 } : tally.counts;
  const rows = report.findings.map((finding) => ({
    agency_id: agency.id,
    transmission_id: `${id}`,
    severity: constantOf(finding.severity),
    code: finding.code,
    agency_code: finding.agencyCode,
    line: finding.line,
    column: finding.column,
    length: finding.length,
    field: finding.field && storable(finding.field),
    message: storable(finding.message),
  }));
  await insertRows(db, 'finding', rows);
  await db.transmission.update({
    where: { id },
    data: {
      ...reading,
      status: 'PROCESSED',
      processedAt: now,
      program: report.program,
      verdict: report.verdict.toUpperCase() as Uppercase<Report['verdict']>,
      acceptedCount: counts.accepted,
      suspenseCount: counts.suspense,
      rejectedCount: counts.rejected,
      errorCount: findings.errors,
      warningCount: findings.total - findings.errors,
    } satisfies Prisma.TransmissionUncheckedUpdateInput,
  });
}

/** Records a file's verdict and findings, and answers it. A file that waited is concluded again. */
export async function conclude(
  books: Books,
  { transmission, reader, source, tally }: TalliedFile,
  { acknowledger, pairing, interchanges, ...reading }: Reading,
): Promise<Report> {
  if (reader && interchanges)
    await recordReceived(books, { transmission, reader, tally }, interchanges);
  const receivedDate = dateAt(transmission.receivedAt, books.agency.timeZone);
  const sentWith = async (taken: AgencyProgram): Promise<FilerSettings> => ({
    settings: (await withTables(books, taken, receivedDate)).settings,
    filer: namesAsSent(books.vault, transmission).filer,
  });
  const unplaced = { ...tally.report(reading), ...(pairing && { pairing }) };
  const report = reader
    ? {
        ...unplaced,
        findings: await placeFindings(unplaced.findings, reader.program, source, () =>
          sentWith(reader),
        ),
      }
    : unplaced;
  // What it was told before stays in its earlier acknowledgment.
  if (transmission.verdict)
    await books.db.finding.deleteMany({ where: { transmissionId: transmission.id } });
  await record(books, transmission.id, report, tally, reading);
  await noteIfClean(books, transmission, { report, tally, interchanges });
  await acknowledge(books, transmission, { report, receipts: tally.receipts(), acknowledger });
  return report;
}

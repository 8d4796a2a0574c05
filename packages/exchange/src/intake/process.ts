import type { AgencyDb, Prisma, Transmission } from '@fisc/db';
import { dateAt, insertRows, lockName, openBooks, showDate, transact } from '@fisc/ledger';
import type { Books, Ledger } from '@fisc/ledger';
import { unrecognisedFinding } from '@fisc/programs';
import type { Acknowledger, Finding, Report, Source } from '@fisc/programs';
import { knownPrograms, type AgencyProgram } from '../agencies/agency-programs.js';
import { recogniseAmong } from '../agencies/recognise.js';
import { storeFile, type IncomingFile } from '../transmissions/receive.js';
import { storedSource } from '../transmissions/stored-file.js';
import { acknowledge } from './acknowledge.js';
import { placeFindings } from './place-findings.js';
import { Stage } from './stage.js';
import { findingOf, Tally } from './tally.js';
import { constantOf } from './constant.js';

export type Progress =
  { readonly step: 'checking'; readonly bytes: number } | { readonly step: 'posting' };

export interface IntakeOptions {
  /** Lists each item in the report, which takes memory in step with the file. */
  readonly keepItems?: boolean;
  readonly onProgress?: (progress: Progress) => void;
}

interface Reading {
  readonly totals?: Report['totals'];
  readonly identity?: Buffer<ArrayBuffer>;
  readonly repeatOfId?: bigint;
  readonly isTest: boolean;
  readonly acknowledger?: Acknowledger;
}

function reporting(source: Source, onProgress: IntakeOptions['onProgress']): Source {
  return async function* () {
    let bytes = 0;
    for await (const chunk of source()) {
      yield chunk;
      onProgress?.({ step: 'checking', bytes: (bytes += chunk.length) });
    }
  };
}

function repeatFinding({ agency }: Books, first: Transmission): Finding {
  const day = showDate(dateAt(first.receivedAt, agency.timeZone));
  return findingOf({
    code: 'intake.repeat',
    message: `This file is a repeat of "${first.fileName}", received on ${day}, which has already posted. Nothing is posted again.`,
  });
}

async function whyUnrecognised(
  { agency, today }: Books,
  source: Source,
  known: readonly AgencyProgram[],
): Promise<Finding> {
  const other = await recogniseAmong(source, known, today);
  if (!other) return unrecognisedFinding(source);
  return findingOf({
    code: 'intake.program-not-taken',
    message: `This looks like a file of the program "${other.program.name}", which ${agency.name} does not take. If it is another, name its program.`,
  });
}

async function readAndPost(
  books: Books,
  {
    transmission,
    reader,
    source,
  }: { transmission: Transmission; reader: AgencyProgram; source: Source },
  tally: Tally,
  { onProgress }: IntakeOptions,
): Promise<Reading> {
  const { db, agency, vault } = books;
  const stage = new Stage(books, transmission, tally);
  const summary = await stage.fill(reader, reporting(source, onProgress));
  const isTest = transmission.isTest || summary.isTest === true;
  const reading = { totals: summary.totals, isTest, acknowledger: summary.acknowledge };
  if (summary.rejected) {
    tally.rejectAll();
    return reading;
  }
  // A test may be sent again and again, and never bars the real file.
  if (isTest) {
    await stage.rehearse();
    return reading;
  }
  if (summary.identity === null)
    throw new Error(`${reader.program.id} accepted a file with no identity.`);

  // A file that was only read, as by `nacha`, must not bar the program that would post it.
  const scope = tally.hasOnlyDocuments ? reader.program.id : '';
  const identity = vault.hash('file', scope + summary.identity);
  // Of two copies sent at once, the second waits here, and then finds the first.
  await lockName(db, `file ${agency.id} ${identity.toString('hex')}`);
  const first = await db.transmission.findFirst({ where: { identity } });
  if (first) {
    tally.rejectAll(repeatFinding(books, first));
    return { ...reading, repeatOfId: first.id };
  }
  onProgress?.({ step: 'posting' });
  await stage.post();
  return { ...reading, identity };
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
  reading: Omit<Reading, 'acknowledger'>,
): Promise<void> {
  const { db, agency, now } = books;
  const { counts, findings } = tally;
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

async function takeIn(
  ledger: Ledger,
  db: AgencyDb,
  transmission: Transmission,
  options: IntakeOptions,
): Promise<Report> {
  const books = await openBooks(ledger, db, {
    kind: 'postFile',
    author: { id: transmission.senderId, name: transmission.senderName },
    reason: `From the file ${transmission.fileName}`,
  });
  const source = storedSource(ledger, db, transmission.id);
  const receivedDate = dateAt(transmission.receivedAt, ledger.agency.timeZone);
  const known = knownPrograms(books, receivedDate);
  // A file that was accepted for a program is read by it, even if it has been turned off since.
  const reader = transmission.program
    ? known.find(({ program }) => program.id === transmission.program)
    : await recogniseAmong(
        source,
        known.filter(({ isOn }) => isOn),
        receivedDate,
      );
  const tally = new Tally({ keepItems: options.keepItems ?? false, program: reader?.program });

  if (!reader) tally.rejectAll(await whyUnrecognised(books, source, known));
  const { acknowledger, ...reading }: Reading = reader
    ? await readAndPost(books, { transmission, reader, source }, tally, options)
    : { isTest: transmission.isTest };
  const unplaced = tally.report(reading);
  const report = reader
    ? { ...unplaced, findings: await placeFindings(unplaced.findings, reader.program, source) }
    : unplaced;
  await record(books, transmission.id, report, tally, reading);
  await acknowledge(books, transmission, { report, receipts: tally.receipts(), acknowledger });
  return report;
}

/** Checks and posts a stored file in one transaction. It gives nothing if that was already done. */
export function processTransmission(
  ledger: Ledger,
  id: bigint,
  options: IntakeOptions = {},
): Promise<Report | undefined> {
  return transact(ledger, { trial: false }, async (db) => {
    await lockName(db, `transmission ${id}`);
    const transmission = await db.transmission.findFirst({ where: { id, status: 'RECEIVED' } });
    return transmission ? takeIn(ledger, db, transmission, options) : undefined;
  });
}

/** Does all that intake would do, reports it, and keeps nothing. */
export function dryRun(
  ledger: Ledger,
  file: IncomingFile,
  options: IntakeOptions = {},
): Promise<Report> {
  return transact(ledger, { trial: true }, async (db) =>
    takeIn(ledger, db, await storeFile(ledger, db, file), options),
  );
}

import type { AgencyDb, Transmission } from '@fisc/db';
import { dateAt, lockName, openBooks, transact } from '@fisc/ledger';
import type { Books, Ledger } from '@fisc/ledger';
import { unrecognisedFinding } from '@fisc/programs';
import type { Finding, Report, Source } from '@fisc/programs';
import { knownPrograms, type AgencyProgram } from '../agencies/agency-programs.js';
import { recogniseAmong } from '../agencies/recognise.js';
import { rejectIfNumberUsed } from '../interchanges/control-numbers.js';
import { takeInSide } from '../pairing/take-in-side.js';
import { recogniseForPartner } from '../partners/intake/recognise.js';
import { decryptIfNeeded } from '../pgp/decrypt.js';
import { storeFile, type IncomingFile } from '../transmissions/receive.js';
import { storedSource } from '../transmissions/stored-file.js';
import { conclude, type Reading } from './conclude.js';
import { identityOf, rejectIfRepeat } from './repeat.js';
import { Stage } from './stage.js';
import { stagersFor } from './stagers.js';
import { findingOf, Tally } from './tally.js';

export type Progress =
  { readonly step: 'checking'; readonly bytes: number } | { readonly step: 'posting' };

export interface IntakeOptions {
  /** Lists each item in the report, which takes memory in step with the file. */
  readonly keepItems?: boolean;
  readonly onProgress?: (progress: Progress) => void;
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

async function whyUnrecognised(
  books: Books,
  source: Source,
  known: readonly AgencyProgram[],
): Promise<Finding> {
  const other = await recogniseAmong(books, source, known, books.today);
  if (!other) return unrecognisedFinding(source);
  return findingOf({
    code: 'intake.program-not-taken',
    message: `This looks like a file of the program "${other.program.name}", which ${books.agency.name} does not take. If it is another, name its program.`,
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
  const stage = new Stage(books, transmission, tally, stagersFor);
  const summary = await stage.fill(reader, reporting(source, onProgress));
  const isTest = transmission.isTest || summary.isTest === true;
  const { totals, interchanges } = summary;
  const reading = { totals, isTest, interchanges, acknowledger: summary.acknowledge };
  if (summary.rejected) {
    tally.rejectAll();
    return reading;
  }
  // A test may be sent again and again, and never bars the real file.
  if (isTest) {
    await stage.rehearse();
    return reading;
  }
  const identity = identityOf(books, { reader, summary, tally });
  const repeatOfId = await rejectIfRepeat(books, identity, tally);
  if (repeatOfId) return { ...reading, repeatOfId };
  if (await rejectIfNumberUsed(books, reader.program, interchanges, tally)) return reading;
  onProgress?.({ step: 'posting' });
  await stage.post();
  // The same file may come again once the cause is mended, as when its account is registered.
  return tally.hasFiledNothing ? reading : { ...reading, identity };
}

export async function takeIn(
  ledger: Ledger,
  db: AgencyDb,
  received: Transmission,
  options: IntakeOptions,
): Promise<Report> {
  const books = await openBooks(ledger, db, {
    kind: 'postFile',
    author: { id: received.senderId, name: received.senderName },
    reason: `From the file ${received.fileName}`,
  });
  const { transmission, fault } = await decryptIfNeeded(books, received);
  const source = storedSource(ledger, db, transmission.id);
  if (fault) {
    const tally = new Tally({ keepItems: options.keepItems ?? false, program: undefined });
    tally.rejectAll(fault);
    const { isTest } = transmission;
    return conclude(books, { transmission, reader: undefined, source, tally }, { isTest });
  }
  const receivedDate = dateAt(transmission.receivedAt, ledger.agency.timeZone);
  const known = knownPrograms(books, receivedDate);
  const taken = known.filter(({ isOn }) => isOn);
  const { partnerId } = transmission;
  // A file that was accepted for a program is read by it, even if it has been turned off since.
  const reader = transmission.program
    ? known.find(({ program }) => program.id === transmission.program)
    : partnerId
      ? await recogniseForPartner(books, partnerId, source, taken, receivedDate)
      : await recogniseAmong(books, source, taken, receivedDate);
  if (reader?.program.pairing) {
    const watched = reporting(source, options.onProgress);
    return takeInSide(books, { transmission, reader, source: watched }, options.keepItems);
  }
  const tally = new Tally({ keepItems: options.keepItems ?? false, program: reader?.program });

  if (!reader) tally.rejectAll(await whyUnrecognised(books, source, known));
  const reading: Reading = reader
    ? await readAndPost(books, { transmission, reader, source }, tally, options)
    : { isTest: transmission.isTest };
  return conclude(books, { transmission, reader, source, tally }, reading);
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

import type { Database } from '@fisc/db';
import type { Ledger } from '@fisc/ledger';
import type { Finding, Report } from '@fisc/programs';
import type { JobQueue } from '../jobs/queue.js';
import { standingOf } from '../pairing/side.js';
import { receiveFile, type IncomingFile } from '../transmissions/receive.js';
import { attemptIntake } from './attempt.js';
import type { IntakeOptions } from './process.js';

/** Long enough for this process to start on the file, after which the job only guards against a crash. */
const headStartSeconds = 10;

/** A report with no items, from what is stored. */
async function storedReport({ db }: Ledger, id: bigint): Promise<Report> {
  const stored = await db.transmission.findFirstOrThrow({
    where: { id },
    include: { findings: { orderBy: { id: 'asc' } }, pairedFile: true },
  });
  const { program, verdict, totals, isTest, findings, pairedFile } = stored;
  const pairing = pairedFile && standingOf(pairedFile);
  if (!verdict) throw new Error('The file is stored, but failed to post and was set aside.');
  return {
    program,
    verdict: verdict.toLowerCase() as Report['verdict'],
    ...(isTest && { isTest }),
    ...(pairing && { pairing }),
    totals: totals as Report['totals'],
    findings: findings.map(
      ({ severity, code, agencyCode, line, column, length, field, message }) => ({
        severity: severity.toLowerCase() as Finding['severity'],
        ...{ code, agencyCode, line, column, length, field, message },
      }),
    ),
  };
}

/** Receives a file, and runs its intake here and now instead of waiting for a worker. */
export async function importFile(
  { database, ledger, queue }: { database: Database; ledger: Ledger; queue: JobQueue },
  file: IncomingFile,
  options: IntakeOptions = {},
): Promise<Report> {
  const { id } = await receiveFile(ledger, queue, file, { delaySeconds: headStartSeconds });
  const report = await attemptIntake(database, ledger, id, { ...options, wait: true }).catch(
    (cause: unknown) => {
      const why = cause instanceof Error ? cause.message.trim() : String(cause);
      throw new Error(
        `The file is stored but has not posted, and a worker will try again. ${why}`,
        { cause },
      );
    },
  );
  return report ?? storedReport(ledger, id);
}

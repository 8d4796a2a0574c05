import {
  dryRun,
  importFile,
  isEncrypted,
  knownProgram,
  loadSettings,
  startQueue,
  withTables,
  type IncomingFile,
  type IntakeOptions,
} from '@fisc/exchange';
import { isIsoDate } from '@fisc/formats';
import { dateAt, ledgerOf, momentOf } from '@fisc/ledger';
import { bytesSource, type Program } from '@fisc/programs';
import { SingleBar } from 'cli-progress';
import { checkProgramId } from '../files/flags.js';
import { openSource, printReport } from '../report/index.js';
import { UsageError } from '../usage-error.js';
import { agencyNamed, commandLineAuthor, withDatabase } from './with-database.js';

export interface ImportFlags {
  readonly agency: string;
  readonly program?: string;
  readonly received?: string;
  readonly filer?: string;
  readonly test?: boolean;
  readonly dryRun?: boolean;
  readonly json?: boolean;
  readonly summary?: boolean;
  readonly demo?: boolean;
}

const timePattern =
  /^(.{10})(?:[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

function receivedAt(text: string, timeZone: string): Date {
  const [, date = '', offset] = timePattern.exec(text) ?? [];
  const moment = isIsoDate(date) && (offset ? new Date(text) : momentOf(text, timeZone));
  if (moment && !Number.isNaN(moment.getTime())) return moment;
  throw new UsageError(`--received takes a time written as 2026-01-31T16:00, not "${text}".`);
}

async function* counting(
  bytes: AsyncIterable<Uint8Array>,
  bar: SingleBar,
): AsyncGenerator<Uint8Array> {
  for await (const chunk of bytes) {
    yield chunk;
    bar.increment(chunk.length);
  }
}

export async function importVerb(path: string, flags: ImportFlags): Promise<void> {
  const { source, fileName, size } = await openSource(path);
  // It draws on standard error, and only on a terminal.
  const bar = new SingleBar({
    format: '{step} [{bar}] {percentage}%  {duration_formatted}',
    clearOnComplete: true,
  });
  const options: IntakeOptions = {
    keepItems: !flags.summary,
    onProgress(progress) {
      if (progress.step === 'checking') bar.update(progress.bytes, { step: 'Checking' });
      else bar.update(size, { step: 'Posting ' });
    },
  };

  const { report, program, settings } = await withDatabase(flags, async (database) => {
    const ledger = ledgerOf(database, await agencyNamed(database, flags.agency));
    const { timeZone } = ledger.agency;
    const received = flags.received ? receivedAt(flags.received, timeZone) : undefined;
    const held = await loadSettings(ledger);
    const day = dateAt(received ?? ledger.clock(), timeZone);
    const find = (id: string | null): Program | undefined => knownProgram(held, id, day)?.program;
    const file: IncomingFile = {
      fileName,
      program: flags.program && (find(flags.program)?.id ?? checkProgramId(flags.program)),
      sender: commandLineAuthor(),
      filer: flags.filer,
      isTest: flags.test,
      receivedAt: received,
      bytes: counting(source(), bar),
    };
    bar.start(size, 0, { step: 'Storing ' });
    const queue = flags.dryRun ? undefined : await startQueue(database);
    const report = queue
      ? await importFile({ database, ledger, queue }, file, options).finally(() => queue.stop())
      : await dryRun(ledger, file, options);
    const reader = knownProgram(held, report.program, day);
    return { report, ...(reader && (await withTables({ ...held, db: ledger.db }, reader, day))) };
  }).finally(() => bar.stop());

  // A finding's line is one of the decrypted file, which only the database has.
  const shown = (await isEncrypted(source)) ? bytesSource('') : source;
  await printReport(report, { ...flags, fileName, source: shown, program, settings });
  if (flags.dryRun) console.error('This was a dry run: nothing is stored or posted.');
}

import type { IsoDate } from '@fisc/db';
import { Refusal, todayOf, type Author, type Ledger } from '@fisc/ledger';
import { acknowledgeFile, layOut, layoutLineLimit, unrecognisedFinding } from '@fisc/programs';
import type { Layout, Source } from '@fisc/programs';
import { knownPrograms, loadSettings, type AgencyProgram } from '../agencies/agency-programs.js';
import { recogniseAmong } from '../agencies/recognise.js';
import { withTables, type SettingsWithDb } from '../agencies/stored-tables.js';
import { isEncrypted } from '../pgp/detect.js';
import { tryAgainstLedger, type Trial } from './trial.js';

export interface FileToInspect {
  readonly fileName: string;
  readonly source: Source;
  /** Recognized from the file, unless given. It need not be turned on. */
  readonly program?: string;
  readonly filer?: string;
  /** Who asks for a dry run. Absent: the file is checked by itself, and the ledger is not read. */
  readonly dryRunBy?: Author;
}

export interface InspectedFile extends Trial {
  readonly reader: AgencyProgram | undefined;
  readonly layout: Layout;
}

async function readerOf(
  held: SettingsWithDb,
  known: readonly AgencyProgram[],
  { source, program: id }: FileToInspect,
  today: IsoDate,
): Promise<AgencyProgram | undefined> {
  if (id) {
    const named = known.find(({ program }) => program.id === id);
    if (named) return named;
    throw new Refusal('NOT_FOUND', 'There is no such program.', 'program');
  }
  const taken = known.filter(({ isOn }) => isOn);
  return (
    (await recogniseAmong(held, source, taken, today)) ?? recogniseAmong(held, source, known, today)
  );
}

/** With the agency's settings, and none of its accounts. */
async function checkAlone(
  ledger: Ledger,
  known: readonly AgencyProgram[],
  { program, settings, isOn }: AgencyProgram,
  { source, fileName, filer }: FileToInspect,
): Promise<Trial> {
  const { timeZone } = ledger.agency;
  const taken = known.filter((each) => each.isOn);
  const { report, acknowledgments } = await acknowledgeFile(source, program, {
    ...{ settings, fileName, filer, today: todayOf(ledger) },
    time: ledger.clock().toLocaleTimeString('en-GB', { timeZone, timeStyle: 'short' }),
    txpPrograms: taken.filter((each) => each.program.txp),
    bulkPrograms: taken
      .map((each) => each.program)
      .filter((each) => each.pairing?.with === 'money'),
    // A program that is off would bring its tax types with it.
    taxTypes: isOn ? (await ledger.db.taxType.findMany()).map(({ slug }) => slug) : undefined,
  });
  const answers = acknowledgments.map(({ name, text }) => ({
    name,
    bytes: Buffer.from([...text].join('')),
  }));
  return { report, answers, dryRun: null };
}

/** All that can be said of a file, which leaves nothing behind. */
export async function inspectFile(ledger: Ledger, file: FileToInspect): Promise<InspectedFile> {
  const { source, fileName, filer, dryRunBy: sender } = file;
  // Intake would open it with the agency's key, and so show it to whoever holds a copy.
  if (await isEncrypted(source))
    throw new Refusal('INVALID_INPUT', 'The file is encrypted with PGP. Decrypt it first.', 'file');
  const today = todayOf(ledger);
  const held = { ...(await loadSettings(ledger)), db: ledger.db };
  const known = knownPrograms(held, today);
  const found = await readerOf(held, known, file, today);
  const reader = found && (await withTables(held, found, today));

  const layout = await layOut(source, reader?.program, { settings: reader?.settings, filer });
  if (!layout) {
    const most = layoutLineLimit.toLocaleString('en-US');
    const message = `The inspector takes up to ${most} lines. Upload the file as a test.`;
    throw new Refusal('INVALID_INPUT', message, 'file');
  }
  if (!reader) {
    const findings = [await unrecognisedFinding(source)];
    const report = { program: null, verdict: 'rejected', totals: {}, findings } as const;
    return { reader, layout, report, answers: [], dryRun: null };
  }
  const sent = { fileName, filer, program: reader.program.id, bytes: source() };
  const trial =
    sender && reader.isOn
      ? await tryAgainstLedger(ledger, { ...sent, sender })
      : await checkAlone(ledger, known, reader, file);
  return { ...trial, reader, layout };
}

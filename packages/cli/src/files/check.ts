import { checkFile, recognise, type Program } from '@fisc/programs';
import { openSource, printReport } from '../report/index.js';
import { UsageError } from '../usage-error.js';
import { programNamed, todayFrom } from './flags.js';
import { readJson } from './read-json.js';

export interface CheckFlags {
  readonly program?: string;
  readonly today?: string;
  readonly settings?: string;
  readonly json?: boolean;
  readonly summary?: boolean;
}

async function readSettings(path: string, program: Program): Promise<object> {
  if (!program.settings) throw new UsageError(`${program.id} has no settings.`);
  try {
    return program.settings.parse(await readJson(path));
  } catch (error) {
    throw new UsageError(error instanceof Error ? error.message : String(error), { cause: error });
  }
}

export async function check(path: string, flags: CheckFlags): Promise<void> {
  const named = flags.program === undefined ? undefined : programNamed(flags.program);
  const today = todayFrom(flags.today);
  const { source, fileName } = await openSource(path);
  const program = named ?? (await recognise(source));
  const settings = flags.settings && program ? await readSettings(flags.settings, program) : null;
  const report = await checkFile(source, program, { today, settings, summary: flags.summary });
  await printReport(report, { json: flags.json, fileName, source, program });
}

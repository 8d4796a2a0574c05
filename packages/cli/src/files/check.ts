import { checkFile, ConventionError, parseConvention, programFromConvention } from '@fisc/programs';
import { FormatError, recognise, type Program } from '@fisc/programs';
import { openSource, printReport } from '../report/index.js';
import { UsageError } from '../usage-error.js';
import { programNamed, todayFrom } from './flags.js';
import { readJson } from './read-json.js';

export interface CheckFlags {
  readonly program?: string;
  readonly convention?: string;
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

async function programOf({ program, convention }: CheckFlags): Promise<Program | undefined> {
  if (convention === undefined) return program === undefined ? undefined : programNamed(program);
  try {
    return programFromConvention(parseConvention(await readJson(convention)));
  } catch (error) {
    if (!(error instanceof ConventionError || error instanceof FormatError)) throw error;
    throw new UsageError(error.message, { cause: error });
  }
}

export async function check(path: string, flags: CheckFlags): Promise<void> {
  const named = await programOf(flags);
  const today = todayFrom(flags.today);
  const { source, fileName } = await openSource(path);
  const program = named ?? (await recognise(source));
  const settings = flags.settings && program ? await readSettings(flags.settings, program) : null;
  const report = await checkFile(source, program, { today, settings, summary: flags.summary });
  await printReport(report, { json: flags.json, fileName, source, program });
}

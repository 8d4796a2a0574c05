import { FormatError } from '@fisc/formats';
import type { Program } from '@fisc/programs';
import { checkFile, recognise } from '@fisc/programs/on-demand';
import { openSource, printReport } from '../report/index.js';
import { UsageError } from '../usage-error.js';
import { programNamed, readingFrom, type ReadingFlags } from './flags.js';
import { readJson } from './read-json.js';

export interface CheckFlags extends ReadingFlags {
  readonly program?: string;
  readonly convention?: string;
  readonly json?: boolean;
  readonly summary?: boolean;
}

async function programOf({ program, convention }: CheckFlags): Promise<Program | undefined> {
  if (convention === undefined) return program === undefined ? undefined : programNamed(program);
  const { ConventionError, parseConvention, programFromConvention } =
    await import('@fisc/programs');
  try {
    return programFromConvention(parseConvention(await readJson(convention)));
  } catch (error) {
    if (!(error instanceof ConventionError || error instanceof FormatError)) throw error;
    throw new UsageError(error.message, { cause: error });
  }
}

export async function check(path: string, flags: CheckFlags): Promise<void> {
  const named = await programOf(flags);
  const { source, fileName } = await openSource(path);
  const program = named ?? (await recognise(source));
  const context = await readingFrom(flags, program);
  const report = await checkFile(source, program, { ...context, summary: flags.summary });
  await printReport(report, { ...context, json: flags.json, fileName, source, program });
}

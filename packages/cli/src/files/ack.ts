import { acknowledgeFile } from '@fisc/programs/on-demand';
import { openSource, print } from '../report/index.js';
import { programNamed, readingFrom, type ReadingFlags } from './flags.js';

export interface AckFlags extends ReadingFlags {
  readonly program: string;
  readonly all?: boolean;
  readonly test?: boolean;
}

export async function ack(path: string, flags: AckFlags): Promise<void> {
  const program = await programNamed(flags.program);
  const context = await readingFrom(flags, program);
  const { source } = await openSource(path);
  // On a day that is only supposed, the same file always gets the same answer.
  const time = flags.today ? undefined : new Date().toTimeString().slice(0, 5);
  const { report, acknowledgments } = await acknowledgeFile(source, program, {
    ...context,
    time,
    isTest: flags.test,
  });
  if (report.verdict === 'rejected') process.exitCode = 1;
  if (acknowledgments.length === 0) console.error('This file gets no acknowledgment.');
  for (const { text } of flags.all ? acknowledgments : acknowledgments.slice(0, 1))
    await print(text);
}

import { openSource, print, printJson } from '../report/index.js';
import { UsageError } from '../usage-error.js';
import { programNamed } from './flags.js';
import { readJson } from './read-json.js';

/** The JSON is held whole, and is about four times the size of the file. */
const sizeLimit = 100 * 1024 * 1024;

export interface ConvertFlags {
  readonly program: string;
  readonly to: 'json' | 'native';
}

export async function convert(path: string, flags: ConvertFlags): Promise<void> {
  const program = await programNamed(flags.program);
  if (flags.to === 'native') return print(program.fromJson(await readJson(path)));
  const { source, size } = await openSource(path);
  if (size > sizeLimit) throw new UsageError('Files of up to 100 MB can be converted.');
  await printJson(await program.toJson(source));
}

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fisc, measure } from './measure.js';

/** The path of a sample file, which is made the first time that it is asked for. */
export function sample(folder, program, count, seed = 1) {
  const outputFile = join(folder, `${program}-${count}-${seed}`);
  const args = [fisc, 'sample', '--program', program, '--count', count, '--seed', seed];
  if (!existsSync(outputFile)) measure(args, { outputFile });
  return outputFile;
}

import { print } from '../report/index.js';
import { programNamed, wholeNumber } from './flags.js';

export interface SampleFlags {
  readonly program: string;
  readonly count: string;
  readonly seed: string;
}

export async function sample(flags: SampleFlags): Promise<void> {
  const program = programNamed(flags.program);
  const count = wholeNumber('--count', flags.count, 1, program.sampleLimit);
  const seed = wholeNumber('--seed', flags.seed, 0, 2 ** 32 - 1);
  await print(program.sample({ count, seed }));
}

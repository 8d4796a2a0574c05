import { print } from '../report/index.js';
import { programNamed, wholeNumber } from './flags.js';

export interface SampleFlags {
  readonly program: string;
  readonly count?: string;
  readonly seed: string;
  readonly accounts?: boolean;
}

const usualCount = 10;

export async function sample(flags: SampleFlags): Promise<void> {
  const program = await programNamed(flags.program);
  const { sampleLimit, sampleAccounts } = program;
  // Where a file holds one item, it is one however many are asked for.
  const most = sampleLimit === 1 ? Number.MAX_SAFE_INTEGER : sampleLimit;
  const asked =
    flags.count === undefined ? usualCount : wholeNumber('--count', flags.count, 1, most);
  const options = {
    count: Math.min(asked, sampleLimit),
    seed: wholeNumber('--seed', flags.seed, 0, 2 ** 32 - 1),
  };
  if (!flags.accounts) return print(program.sample(options));
  if (!sampleAccounts) return print((await programNamed('accounts-csv')).sample(options));
  const { writeAccounts } = await import('@fisc/programs');
  await print(writeAccounts(sampleAccounts(options)));
}

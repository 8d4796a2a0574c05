import { printable } from '@fisc/formats';
import { faultsShown, verify, type Verification } from '@fisc/ledger';
import { print, printJson } from '../report/index.js';
import { withDatabase } from './with-database.js';

export interface VerifyFlags {
  readonly json?: boolean;
  readonly demo?: boolean;
}

function linesOf({ invariant, faults }: Verification): string[] {
  return [
    `${faults.length === 0 ? 'ok    ' : 'BROKEN'}  ${invariant}\n`,
    ...faults.map((fault) => `          ${printable(fault)}\n`),
    faults.length === faultsShown ? '          There may be more.\n' : '',
  ];
}

export async function verifyVerb(flags: VerifyFlags): Promise<void> {
  const results = await withDatabase(flags, ({ prisma }) => verify(prisma));
  if (results.some(({ faults }) => faults.length > 0)) process.exitCode = 1;
  await (flags.json ? printJson(results) : print(results.flatMap(linesOf)));
}

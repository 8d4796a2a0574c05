import type { Interchange } from '@fisc/db';
import type { Ledger } from '@fisc/ledger';
import { findProgram, programs, x12 } from '@fisc/programs';
import { sealedSource } from '../outbound/sealed-file.js';
import { storedSource } from '../transmissions/stored-file.js';

/** A page of an interchange, named by the guide that it follows. */
export function interchangeTree(
  ledger: Ledger,
  { fileId, transmissionId, program, line, lastLine }: Interchange,
  range: Omit<x12.TreeRange, 'lastLine'>,
): Promise<x12.TreePage> {
  const source = fileId
    ? sealedSource(ledger, fileId)
    : storedSource(ledger, ledger.db, transmissionId ?? 0n);
  // What is sent in answer may follow the guide of another program than the one that wrote it.
  const readers = [findProgram(program ?? ''), ...(fileId ? programs : [])];
  const guides = readers.flatMap((each) => each?.x12Guides?.() ?? []);
  return x12.readTree(source, { ...range, from: Math.max(range.from, line), lastLine }, guides);
}

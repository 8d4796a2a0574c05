import { fileFinding, unreadableFinding } from '@fisc/formats';
import { loadEach, programIds } from './loaders.js';
import type { Finding, Program, Source } from './program.js';

/**
 * With an agency's settings, a TXP program knows a file by the agency's own accounts and codes.
 *
 * @param candidates Absent: all the built-in programs.
 */
export async function recognise(
  source: Source,
  candidates?: readonly Program[],
  settingsOf?: (program: Program) => unknown,
): Promise<Program | undefined> {
  const inOrder = candidates?.toSorted(
    (a, b) => programIds.indexOf(a.id) - programIds.indexOf(b.id),
  );
  for await (const program of inOrder ?? loadEach()) {
    if (await program.recognises(source, settingsOf?.(program))) return program;
  }
  return undefined;
}

/** The one finding for a file that no program recognizes. */
export async function unrecognisedFinding(source: Source): Promise<Finding> {
  return (
    (await unreadableFinding(source)) ??
    fileFinding(
      'file.unrecognised',
      'No program recognizes this file. Name its program to be told what it lacks. ' +
        'An ACH file starts with its file header, and a spreadsheet with a row of column names.',
    )
  );
}

import { problemOnLine, type Finding } from '../findings/finding.js';
import { toFinding } from '../findings/rule.js';
import { firstLines, readLines } from './lines.js';
import { firstBytes, type Source } from './source.js';

// prettier-ignore
const signatures: readonly (readonly [string, string])[] = [
  ['504b0304', 'a zip archive or an Office document. Send the data file itself, unpacked'],
  ['1f8b',     'compressed with gzip. Unpack it first'],
  ['25504446', 'a PDF. Send the data file itself'],
  ['d0cf11e0', 'an older or password-protected Office file. Save it as xlsx or CSV, with no password'],
];

export function fileFinding(code: string, message: string): Finding {
  return toFinding({ code, level: 'rejects-file' }, problemOnLine(1, message));
}

/**
 * The one finding for a file that holds no text at all, or undefined if it holds some.
 *
 * @param options With `lowValues`, NUL is a mainframe's empty column, and no sign of binary data.
 */
export async function notTextFinding(
  source: Source,
  options: { readonly lowValues?: boolean } = {},
): Promise<Finding | undefined> {
  const start = (await firstBytes(source, 4)).toString('hex');
  const known = signatures.find(([signature]) => start.startsWith(signature));
  if (known) return fileFinding('file.binary', `The file is ${known[1]}.`);

  const head = (await firstLines(readLines(source), 20)).map((line) => line.text).join('');
  const text = options.lowValues ? head.replaceAll('\0', '') : head;
  if (text === '') {
    return fileFinding('file.empty', 'The file is empty. Check the export, and send it again.');
  }
  const controls = text.replaceAll('\t', '').match(/\p{Cc}/gu)?.length ?? 0;
  if (controls <= text.length / 25) return undefined;
  return fileFinding(
    'file.binary',
    'The file holds binary data, not text. Check that it is not compressed or encrypted.',
  );
}

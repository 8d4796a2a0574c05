import { decodeText } from '../text/encoding.js';
import { firstLines, lineLengthLimit, linesPerBatch, readLines, type Line } from '../text/lines.js';
import type { Source } from '../text/source.js';

// prettier-ignore
export const recordNames: Readonly<Record<string, string>> = {
  '01': 'File header',
  '02': 'Group header',
  '03': 'Account identifier',
  '16': 'Transaction detail',
  '88': 'Continuation',
  '49': 'Account trailer',
  '98': 'Group trailer',
  '99': 'File trailer',
};

const nextRecord = /(?<=\/) *(?=(?:02|03|16|88|49|98|99),)/;

export function isBai2Header(text: string): boolean {
  return /^\s*01,[^,]*,[^,]*,\s*\d{6}\s*,/.test(text);
}

export async function looksLikeBai2(source: Source): Promise<boolean> {
  return (await firstLines(readLines(source), 1)).some(({ text }) => isBai2Header(text));
}

/** For a file with no line breaks, whose records all end in a slash. */
async function* splitAtSlashes(source: Source): AsyncGenerator<Line[]> {
  let [rest, number] = ['', 0];
  const batch: Line[] = [];
  for await (const piece of decodeText(source)) {
    const records = (rest + piece.replace(/\p{Cc}/gu, '')).split(nextRecord);
    rest = (records.at(-1)?.length ?? 0) > lineLengthLimit ? '' : (records.pop() ?? '');
    for (const text of records) {
      if (batch.push({ number: ++number, text }) === linesPerBatch) yield batch.splice(0);
    }
  }
  yield [...batch, { number: number + 1, text: rest }];
}

/** The physical records. Only a file whose first line holds several is cut other than at line ends. */
export async function* readBai2Lines(source: Source): AsyncGenerator<Line[], void> {
  const [{ text = '' } = {}] = await firstLines(readLines(source), 1);
  if (!nextRecord.test(text)) {
    yield* readLines(source);
    return;
  }
  const recordLength = Number(text.split(',', 7)[6]);
  const isFixed = recordLength > 20 && text.startsWith('02,', recordLength);
  yield* isFixed
    ? readLines(source, { recordLength, cut: () => recordLength })
    : splitAtSlashes(source);
}

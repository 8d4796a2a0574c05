import { firstLines, readLines, recordFile } from '@fisc/formats';
import type { LineRange, RecordLayout, Source, SourceLine } from '@fisc/formats';
import { debit } from './debit.js';
import { endOfFile, header } from './envelope.js';
import { amendment, original, returnFields } from './returns.js';
import { schedules } from './schedules.js';

const byFormType = new Map<string, RecordLayout>([
  ['HDR', header],
  ['801', original],
  ...schedules.map(({ formType, layout }) => [formType, layout] as const),
  ['DEB', debit],
  ['EOF', endOfFile],
]);

export const formTypes = [...byFormType.keys()];

function layoutOf(text: string): RecordLayout | undefined {
  const layout = byFormType.get(text.slice(13, 16).toUpperCase());
  return layout === original && text[returnFields.amended.column - 1] === '1' ? amendment : layout;
}

export const tobaccoFile = recordFile({
  layouts: [...byFormType.values()].toSpliced(2, 0, amendment),
  picker: () => layoutOf,
});

/** By its header, or by the return or debit whose header was left out. */
export async function looksLikeTobacco(source: Source): Promise<boolean> {
  const [first] = await firstLines(readLines(source), 1);
  return /^(\*{5,}HDR| {13}80100000\d{8}|9{13}DEB)/i.test(first?.text ?? '');
}

/** A signature code looks like any other word, so a line that has slipped hides all near it. */
const lastSafeColumn = 400;

export async function inspectTobacco(source: Source, range: LineRange): Promise<SourceLine[]> {
  const lines = await tobaccoFile.inspect(source, range);
  return lines.map((line) => {
    if (range.reveal || line.record !== null) return line;
    const hidden = line.text.slice(lastSafeColumn).replace(/\S/g, '•');
    return { ...line, text: line.text.slice(0, lastSafeColumn) + hidden };
  });
}

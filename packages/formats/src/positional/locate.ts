import { Misread } from '../delimited/cell-type.js';
import { inBatches } from '../delimited/reader.js';
import { tidy } from '../delimited/row.js';
import { sheetsOf } from '../delimited/workbook.js';
import { FormatError } from '../findings/finding.js';
import { firstLines, readLines, type Line } from '../text/lines.js';
import type { Source } from '../text/source.js';
import { Cutter, type CutRow } from './cutter.js';
import type { Arrangement, PositionalDefinition, Separator } from './format.js';
import type { Spelling } from './layout.js';

/** The most characters in one row, with all its repeats. */
export const rowLengthLimit = 1_000_000;
/** So much of the start of a file tells how it is parted. */
const [linesJudged, charactersJudged] = [30, 4000];

/** Where the rows are in a file, and how they are parted. */
export interface Located {
  readonly cutter: Cutter;
  /** The first line that is plainly a record. Undefined if none is near the start. */
  readonly firstRecord: number | undefined;
  /** Before the file's own habits are known. */
  readonly spelling: Spelling;
  readonly isWorkbook: boolean;
  readonly otherSheets: readonly string[];
  lines(): AsyncIterable<Line[]>;
}

export function usualSpelling({ hasImpliedDecimals = false }: Arrangement): Spelling {
  return { dateOrder: null, decimalMark: '.', hasImpliedDecimals };
}

/** How many of a row's own cells hold what they should, or 0 unless half of them do. */
function fitOf({ cells, arranged, isKnown }: CutRow, spelling: Spelling): number {
  let [good, bad] = [0, 0];
  for (const [index, { type, length, usage }] of arranged.columns.entries()) {
    const text = usage === 'unused' ? '' : tidy(cells[index]?.text ?? '');
    if (text === '') bad += usage === 'required' ? 1 : 0;
    else if (type.read(text, length, spelling) instanceof Misread) bad += 1;
    else good += 1;
  }
  return isKnown && good >= Math.max(2, bad) ? good : 0;
}

/** Finds the sheet and the separator by which most cells fit. A tie goes to the one named. */
export async function locate(
  source: Source,
  definition: PositionalDefinition,
  arrangement: Arrangement,
): Promise<Located | undefined> {
  const spelling = usualSpelling(arrangement);
  const judge = async (
    lines: Located['lines'],
    separators: readonly Separator[],
    otherSheets?: string[],
  ): Promise<(Located & { fit: number })[]> => {
    const start = (await firstLines(lines(), linesJudged)).map(({ number, text }) => ({
      number,
      text: text.slice(0, charactersJudged),
    }));
    const place = { lines, spelling, isWorkbook: !!otherSheets, otherSheets: otherSheets ?? [] };
    return separators.map((separator) => {
      const cutter = new Cutter(definition, arrangement, separator);
      const fits = start.map((line) => fitOf(cutter.cut(line), spelling));
      const firstRecord = start[fits.findIndex((fit) => fit > 0)]?.number;
      return { ...place, cutter, firstRecord, fit: fits.reduce((sum, fit) => sum + fit, 0) };
    });
  };
  const sheets = (await sheetsOf(source))?.filter(({ lines }) => lines.length > 0);
  if (!sheets) {
    const { separators } = definition;
    const tried = new Set([arrangement.separator ?? separators[0], ...separators]);
    const judged = await judge(() => readLines(source, undefined, rowLengthLimit + 1), [...tried]);
    return judged.sort((a, b) => b.fit - a.fit)[0];
  }
  const judged = await Promise.all(
    sheets.map((sheet) => {
      const others = sheets.filter((each) => each !== sheet).map(({ name }) => name);
      return judge(() => inBatches(sheet.lines), [','], others);
    }),
  );
  return judged.flat().find(({ fit }) => fit > 0) ?? judged[0]?.[0];
}

/** As `locate`, but undefined for a workbook that cannot be opened. */
export async function tryLocate(...given: Parameters<typeof locate>): Promise<Located | undefined> {
  try {
    await sheetsOf(given[0]);
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
  return locate(...given);
}

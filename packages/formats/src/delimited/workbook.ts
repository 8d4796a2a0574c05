import { FormatError, type Finding } from '../findings/finding.js';
import type { Line } from '../text/lines.js';
import { firstBytes, type Source } from '../text/source.js';
import { fileFinding, notTextFinding } from '../text/unreadable.js';
import { joinCells } from './cells.js';

const megabyte = 1024 * 1024;
/** A workbook is read whole, unlike a CSV, so its size is limited packed and unpacked. */
const packedLimit = 10 * megabyte;
const unpackedLimit = 60 * megabyte;
const tooLarge = 'The workbook is over 10 MB, or 60 MB unpacked. Save the sheet as CSV.';

export interface Sheet {
  readonly name: string;
  /** Each row as a line of CSV, numbered as the spreadsheet numbers it. */
  readonly lines: Line[];
}

/** As a spreadsheet shows it: 15 significant digits, and scientific notation once digits are lost. */
function numberText(stored: string): string {
  const value = Number(Number(stored).toPrecision(15));
  return Math.abs(value) >= 1e15 ? value.toExponential().toUpperCase() : String(value);
}

function cellText(cell: unknown): string {
  if (cell instanceof Date)
    return Number.isNaN(cell.getTime()) ? '#DATE' : cell.toISOString().slice(0, 10);
  return String(cell ?? '').replace(/[\r\n]+/g, ' ');
}

async function unpackedSize(bytes: Uint8Array): Promise<number> {
  const { unzipSync } = await import('fflate');
  let size = 0;
  unzipSync(bytes, {
    filter({ originalSize }) {
      size += originalSize;
      return false;
    },
  });
  return size;
}

async function parseSheets(source: Source): Promise<Sheet[] | undefined> {
  if ((await firstBytes(source, 4)).toString('latin1') !== 'PK\x03\x04') return undefined;
  const bytes = new Uint8Array(await firstBytes(source, packedLimit + 1));
  if (bytes.length > packedLimit) throw new FormatError(tooLarge);
  const { default: readWorkbook } = await import('read-excel-file/universal');
  try {
    if ((await unpackedSize(bytes)) > unpackedLimit) throw new FormatError(tooLarge);
    const sheets = await readWorkbook(new Blob([bytes]), { parseNumber: numberText });
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      lines: data.map((row, index) => ({ number: index + 1, text: joinCells(row.map(cellText)) })),
    }));
  } catch (error) {
    if (error instanceof FormatError) throw error;
    const message = 'The file is a zip archive or a damaged workbook. Unpack it, or save it again.';
    throw new FormatError(message, { cause: error });
  }
}

const parsed = new WeakMap<Source, Promise<Sheet[] | undefined>>();

/** The sheets of an xlsx file, or undefined for any other file. A source is parsed once. */
export function sheetsOf(source: Source): Promise<Sheet[] | undefined> {
  const sheets = parsed.get(source) ?? parseSheets(source);
  parsed.set(source, sheets);
  return sheets;
}

/** The one finding for a file that is neither text nor a workbook, or undefined if it is either. */
export async function unreadableFinding(source: Source): Promise<Finding | undefined> {
  try {
    return (await sheetsOf(source)) ? undefined : await notTextFinding(source);
  } catch (error) {
    if (error instanceof FormatError) return fileFinding('file.workbook', error.message);
    throw error;
  }
}

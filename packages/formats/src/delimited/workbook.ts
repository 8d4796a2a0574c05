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
const gridLimit = 10_000_000;
const tooWide =
  'The workbook spans over 10 million cells. Delete the rows and columns beyond the table, or save it as CSV.';

export interface Sheet {
  readonly name: string;
  /** Each row as a line of CSV, numbered as the spreadsheet numbers it. */
  readonly lines: Line[];
}

/**
 * As a spreadsheet shows it: 15 significant digits, and scientific notation once digits are lost.
 */
function numberText(stored: string): string {
  const value = Number(Number(stored).toPrecision(15));
  return Math.abs(value) >= 1e15 ? value.toExponential().toUpperCase() : String(value);
}

function cellText(cell: unknown): string {
  if (cell instanceof Date)
    return Number.isNaN(cell.getTime()) ? '#DATE' : cell.toISOString().slice(0, 10);
  return String(cell ?? '').replace(/[\r\n]+/g, ' ');
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + parseInt(letter, 36) - 9, 0);
}

/** The cells from A1 to the furthest one. A sheet is held as a grid, however empty it is. */
function gridSize(xml: string): number {
  let [row, column, rows, columns] = [0, 0, 0, 0];
  for (const [tag, name] of xml.matchAll(/<(?:\w+:)?(row|c)\b[^<>]*/g)) {
    const [, letters, digits] = /\sr\s*=\s*["']([a-z]*)(\d+)/i.exec(tag) ?? [];
    if (name === 'row') [row, column] = [digits ? Number(digits) : row + 1, 0];
    else column = letters ? columnNumber(letters) : column + 1;
    rows = Math.max(rows, row, Number(digits ?? 0));
    columns = Math.max(columns, column);
  }
  return rows * Math.max(columns, 1);
}

/**
 * The workbook's XML parts, measured and packed again, so that only what was measured is parsed.
 */
async function withinLimits(bytes: Uint8Array): Promise<Blob> {
  const { unzipSync, zipSync } = await import('fflate');
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      size += originalSize;
      if (size > unpackedLimit) throw new FormatError(tooLarge);
      return /\.(xml|rels)$/i.test(name);
    },
  });
  const cells = Object.values(parts).map((part) => gridSize(Buffer.from(part).toString('latin1')));
  if (cells.reduce((sum, each) => sum + each, 0) > gridLimit) throw new FormatError(tooWide);
  return new Blob([zipSync(parts, { level: 0 })]);
}

async function parseSheets(source: Source): Promise<Sheet[] | undefined> {
  if ((await firstBytes(source, 4)).toString('latin1') !== 'PK\x03\x04') return undefined;
  const bytes = new Uint8Array(await firstBytes(source, packedLimit + 1));
  if (bytes.length > packedLimit) throw new FormatError(tooLarge);
  const { default: readWorkbook } = await import('read-excel-file/universal');
  try {
    const sheets = await readWorkbook(await withinLimits(bytes), { parseNumber: numberText });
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

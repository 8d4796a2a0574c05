import { strToU8, Zip, ZipDeflate } from 'fflate';
import { isNumeric, type ShownValue } from '../shown-value';
import { startsLikeFormula, type Sheet } from './sheet';
import { declaration, fixedParts, mediaType, namespace, sheetPath } from './xlsx-parts';
import { styles, type Style } from './xlsx-parts';

// write-excel-file was tried. It zips in a blob worker, which the content security policy forbids,
// and a cell that says "constructor" spoils its file.

type Rows = Parameters<Sheet['add']>[0];

/** A spreadsheet rounds a number that has more digits, so such a one is written as text. */
const mostDigits = 15;
const mostCharacters = 32_767;
const dayZero = Date.UTC(1899, 11, 30);
/** Spreadsheets disagree about the days before this one. */
const firstDay = '1900-03-01';

function escaped(text: string): string {
  return (
    text
      .slice(0, mostCharacters)
      // XML cannot hold these, and a spreadsheet reads `_x0041_` as "A".
      .replace(/[^\t\n\r -\uFFFD]|_(?=x[\da-f]{4}_)/gi, (one) => {
        return `_x${one.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
      })
      .replace(/[<>&\r]/g, (one) => `&#${one.charCodeAt(0)};`)
  );
}

function numberOf(shown: ShownValue): number | string | undefined {
  const { kind, value } = shown;
  if (isNumeric(shown)) return value.replace(/\D/g, '').length > mostDigits ? undefined : value;
  if (kind === 'text' || value < firstDay) return undefined;
  const moment = kind === 'date' ? value : `${value.replace(' ', 'T')}Z`;
  return (Date.parse(moment) - dayZero) / 86_400_000;
}

function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}

function textCell(address: string, text: string, style: Style): string {
  const content = `<is><t xml:space="preserve">${escaped(text)}</t></is>`;
  return `<c r="${address}" s="${styles.indexOf(style)}" t="inlineStr">${content}</c>`;
}

function cellOf(address: string, shown: ShownValue): string {
  const { kind, value } = shown;
  if (value === '') return '';
  const number = numberOf(shown);
  return number === undefined
    ? textCell(address, value, startsLikeFormula(value) ? 'quoted' : 'text')
    : `<c r="${address}" s="${styles.indexOf(kind)}"><v>${number}</v></c>`;
}

/** The header stays in sight, and each column is as wide as the first rows need. */
function openingOf(headers: readonly string[], rows: Rows): string {
  const widths = headers.map((header, at) => {
    const longest = Math.max(header.length, ...rows.map((row) => row[at]?.value.length ?? 0));
    return `<col min="${at + 1}" max="${at + 1}" width="${Math.min(longest + 5, 60)}" customWidth="1"/>`;
  });
  const cells = headers.map((header, at) => textCell(`${lettersOf(at)}1`, header, 'header'));
  const pane = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  return `${declaration}<worksheet xmlns="${namespace}">
    <sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>
    <cols>${widths.join('')}</cols><sheetData><row r="1">${cells.join('')}</row>`;
}

/** Rows are compressed as they come, so a long list neither fills the memory nor stalls the page. */
export function startSheet(headers: readonly string[]): Sheet {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk as Uint8Array<ArrayBuffer>);
  });
  function open(path: string): ZipDeflate {
    const part = new ZipDeflate(path, { level: 3 });
    zip.add(part);
    return part;
  }
  for (const [path, xml] of Object.entries(fixedParts))
    open(path).push(strToU8(declaration + xml), true);

  const sheet = open(sheetPath);
  let lastRow = 0;
  function add(rows: Rows): void {
    if (lastRow === 0) {
      sheet.push(strToU8(openingOf(headers, rows)));
      lastRow = 1;
    }
    const lines = rows.map((row) => {
      lastRow += 1;
      const cells = row.map((shown, at) => cellOf(lettersOf(at) + lastRow, shown));
      return `<row r="${lastRow}">${cells.join('')}</row>`;
    });
    sheet.push(strToU8(lines.join('')));
  }
  return {
    add,
    finish() {
      add([]);
      sheet.push(strToU8('</sheetData></worksheet>'), true);
      zip.end();
      return new Blob(chunks, { type: `${mediaType}.sheet` });
    },
  };
}

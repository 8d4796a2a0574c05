import { inspectLines, type Label, type LabelledLine } from '../inspect/source-line.js';
import type { LineRange, SourceLine } from '../inspect/source-line.js';
import { readLines, type Line } from '../text/lines.js';
import type { Source } from '../text/source.js';

// prettier-ignore
const names = new Map([
  ['MsgId',       'Message identification'],
  ['CreDtTm',     'Creation time'],
  ['Id',          'Identification'],
  ['IBAN',        'Account number'],
  ['BBAN',        'Account number'],
  ['TaxId',       'Tax identification'],
  ['Amt',         'Amount'],
  ['Sum',         'Total'],
  ['NbOfNtries',  'Number of entries'],
  ['CdtDbtInd',   'Credit or debit'],
  ['Sts',         'Status'],
  ['Dt',          'Date'],
  ['DtTm',        'Date and time'],
  ['AcctSvcrRef', "Bank's reference"],
  ['Cd',          'Code'],
  ['SubFmlyCd',   'Subfamily code'],
  ['Nm',          'Name'],
  ['Ustrd',       'Remittance information'],
]);

/** `Id` also names a statement, but a line alone does not tell which, so every one is masked. */
function privacyOf(element: string): Label['privacy'] {
  if (['Id', 'IBAN', 'BBAN', 'TaxId'].includes(element)) return 'sensitive';
  return element === 'Amt' || element === 'Sum' ? 'public' : 'free-text';
}

function labelLine(line: Line): LabelledLine {
  const values = line.text.matchAll(/(<(?:[\w.-]+:)?(\w+)(?:\s[^<>]*)?>)([^<>]+)/g);
  const labels = [...values].flatMap(({ index, 1: tag = '', 2: element = '', 3: value = '' }) => {
    const place = { column: index + tag.length + 1, length: value.length };
    return value.trim()
      ? [{ name: names.get(element) ?? element, ...place, privacy: privacyOf(element) }]
      : [];
  });
  return { ...line, record: null, labels };
}

export function inspectCamt(source: Source, range: LineRange): Promise<SourceLine[]> {
  return inspectLines(readLines(source), range, labelLine);
}

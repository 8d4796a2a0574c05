import { firstLines, readLines, recordFile } from '@fisc/formats';
import type { RecordFile, RecordLayout } from '@fisc/formats';
import { lazy } from '../../mainframe/field-types.js';
import type { Program } from '../../program.js';
import type { SettingRow, TablePart } from '../../settings/declared.js';
import { choiceOf, codeLike } from '../../settings/value-types.js';

export type CodeRow = SettingRow<'record' | 'code'>;

/** One of the bank's four files, whose records are told by codes that the agency assigns. */
export interface BankFile {
  /** Our code for each kind of record, by its name. The first is the file's first record. */
  readonly codes: Readonly<Record<string, string>>;
  readonly layouts: () => readonly RecordLayout[];
  /** Of the kinds that have no layout of their own name. */
  readonly otherwise?: () => RecordLayout;
}

export function recordCodes({ codes }: BankFile): TablePart<'record' | 'code'> {
  return {
    label: 'Record codes',
    help: "The process code in columns 1–5 of each kind of record. The guide prints none, so the defaults are Fisc's own. A kind with no row keeps its default.",
    columns: {
      record: { label: 'Record', type: choiceOf(...Object.keys(codes)) },
      code: { label: 'Code', type: codeLike(/^[A-Z\d]{5}$/, '5 letters or digits') },
    },
    key: ['code'],
    initial: Object.entries(codes).map(([record, code]) => ({ record, code })),
  };
}

/** Each code in force, with the name of its kind of record. */
export function codesInForce({ codes }: BankFile, rows: readonly CodeRow[]): Map<string, string> {
  const kept = Object.entries(codes).filter(([name]) => rows.every((row) => row.record !== name));
  return new Map([
    ...kept.map(([name, code]) => [code, name] as const),
    ...rows.map(({ record, code }) => [code, record] as const),
  ]);
}

export const codeOf = (text: string): string => text.slice(0, 5).toUpperCase();

/** The layout that a record fits, with at most one fault. */
function byShape(layouts: readonly RecordLayout[], sent: string): RecordLayout | undefined {
  if (!/^[A-Z\d]{5}/.test(sent)) return undefined;
  const faults = layouts.map((layout) => {
    const line = { number: 0, text: sent.padEnd(layout.length) };
    const filled = layout.list.filter((field) => field.name === 'Filler' && !field.isBlank(line));
    return layout.check(line).length + filled.length;
  });
  return layouts[faults.indexOf(0)] ?? layouts[faults.indexOf(1)];
}

/** @param guesses A record with an unknown code is told by its shape, to be shown and never posted. */
export function recordsOf(file: BankFile, rows: readonly CodeRow[], guesses = false): RecordFile {
  const layouts = file.layouts();
  const byCode = new Map(
    [...codesInForce(file, rows)].map(([code, name]) => [
      code,
      layouts.find((layout) => layout.name === name) ?? file.otherwise?.(),
    ]),
  );
  return recordFile({
    layouts,
    picker: () => (text) =>
      byCode.get(codeOf(text)) ?? (guesses ? byShape(layouts, text) : undefined),
  });
}

/** All of a program that follows from its layouts and its codes. */
export function bankFileBasics(
  file: BankFile,
  settings: { parse(value: unknown): { readonly recordCodes: readonly CodeRow[] } },
): Pick<Program, 'recognises' | 'inspect' | 'toJson' | 'fromJson' | 'taxTypes'> {
  const records = lazy(() => recordsOf(file, [], true));
  return {
    taxTypes: [{ slug: 'sales', name: 'Sales' }],
    async recognises(source, given) {
      const [{ text } = { text: '' }] = await firstLines(readLines(source), 1);
      const name = codesInForce(file, settings.parse(given).recordCodes).get(codeOf(text));
      return (
        name === Object.keys(file.codes)[0] && /\d-\d\d\.\d\d\.\d\d\./.test(text.slice(0, 114))
      );
    },
    inspect: (source, range) =>
      recordsOf(file, settings.parse(range.settings).recordCodes, true).inspect(source, range),
    toJson: (source) => records().toJson(source),
    fromJson: (json) => records().fromJson(json),
  };
}

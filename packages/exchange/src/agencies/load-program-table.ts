import type { SealedFile } from '@fisc/db';
import { command, found, input, Refusal, transact } from '@fisc/ledger';
import type { Books, Command, Ledger, Outcome } from '@fisc/ledger';
import { readTableFile, type Source } from '@fisc/programs';
import { z } from 'zod';
import { sealedSource, storeSealedFile } from '../outbound/sealed-file.js';
import { cleanName } from '../transmissions/file-names.js';
import { partInput, tableToSet, withNumbersMasked } from './declared-part.js';
import { changeTable, keyed } from './table-change.js';

export const tableFileLimit = 20 * 2 ** 20;

const faultsTold = 10;

const request = z.object({ ...partInput, mode: z.enum(['replace', 'add']) });

interface TableSource {
  readonly fileName: string;
  readonly size: number;
  readonly source: Source;
}

export function tableFileTooLarge(): Refusal {
  const message = `A table's file may be up to ${tableFileLimit / 2 ** 20} MB.`;
  return new Refusal('INVALID_INPUT', message, 'fileId');
}

function refusalFor(faults: readonly string[]): Refusal {
  const untold = faults.length - faultsTold;
  const lines = [
    'Nothing is loaded.',
    ...faults.slice(0, faultsTold),
    ...(untold > 0 ? [`And ${untold.toLocaleString('en-US')} more.`] : []),
  ];
  return new Refusal('INVALID_INPUT', withNumbersMasked(lines.join('\n')), 'fileId');
}

async function load(
  books: Books,
  { mode, ...named }: z.output<typeof request>,
  { fileName, size, source }: TableSource,
): Promise<Outcome> {
  const declared = tableToSet(books, named);
  if (size > tableFileLimit) throw tableFileTooLarge();
  const { rows, faults, notes } = await readTableFile(source, declared.part);
  if (faults.length > 0) throw refusalFor(faults);
  const loaded = keyed(declared.part, rows);
  const summary = await changeTable(books, declared, (table) =>
    mode === 'add' ? new Map([...table, ...loaded]) : loaded,
  );
  const origin = `The rows come from ${cleanName(fileName)}.`;
  return { summary: [...summary, ...[origin, ...notes].map(withNumbersMasked)] };
}

/** Keeps a file for `loadProgramTable`, so that its preview and its action read the same bytes. */
export function storeTableFile(
  ledger: Ledger,
  fileName: string,
  bytes: Uint8Array,
): Promise<SealedFile> {
  return transact(ledger, { trial: false }, (db) =>
    storeSealedFile({ ...ledger, db, now: ledger.clock() }, cleanName(fileName), [bytes]),
  );
}

/** `replace` keeps the file's rows alone. `add` also keeps the rows whose keys the file lacks. */
export const loadProgramTable = command({
  kind: 'loadProgramTable',
  input: request.extend({ fileId: input.id }),
  async run(books, { fileId: id, ...given }) {
    const file = found(await books.db.sealedFile.findFirst({ where: { id } }), 'file', 'fileId');
    return load(books, given, { ...file, source: sealedSource(books, id) });
  },
});

/** The same, for a file that is at hand. */
export function loadProgramTableFrom(file: TableSource): Command<typeof request> {
  return command({
    kind: loadProgramTable.kind,
    input: request,
    run: (books, given) => load(books, given, file),
  });
}

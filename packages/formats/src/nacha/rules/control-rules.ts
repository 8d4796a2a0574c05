import { rule, type Rule } from '../../findings/rule.js';
import type { Field } from '../../fixed/field.js';
import type { Line } from '../../text/lines.js';
import { formatMoney } from '../../values/numbers.js';
import { batchControl, type adviceBatchControl } from '../records/batch-control.js';
import { batchHeader } from '../records/batch-header.js';
import type { adviceFileControl, fileControl } from '../records/file-control.js';
import { blockCount, type Tally } from '../tally.js';

export interface BatchEnd {
  readonly line: Line;
  readonly layout: typeof batchControl | typeof adviceBatchControl;
  readonly tally: Tally;
  readonly header: Line;
}

export interface FileEnd {
  readonly line: Line;
  readonly layout: typeof fileControl | typeof adviceFileControl;
  readonly tally: Tally;
  readonly batches: number;
  /** Every record up to and with the file control. */
  readonly records: number;
}

const shown = (value: number | bigint): string =>
  typeof value === 'bigint' ? formatMoney(value) : String(value);

/** A control field must equal what was counted. `counted` starts the message. */
function balances<End extends BatchEnd | FileEnd>(
  code: string,
  counted: string,
  pick: (end: End) => [Field<number> | Field<bigint>, number | bigint],
): Rule<End> {
  return rule(code, 'rejects-file', (end) => {
    const [field, actual] = pick(end);
    const stated = field.read(end.line);
    if (stated === null) return field.check(end.line);
    if (stated === actual || !end.tally.complete) return undefined;
    return field.problem(
      end.line,
      `${counted} ${shown(actual)}, but the ${'header' in end ? 'batch' : 'file'} control ` +
        `says ${shown(stated)}. Look for a changed or lost record, or mend the control.`,
    );
  });
}

function totalRules<End extends BatchEnd | FileEnd>(scope: string): Rule<End>[] {
  // prettier-ignore
  const totals = [
    ['count',  'records', 'The entries and addenda number'],
    ['hash',   'hash',    'The receiving banks add to'],
    ['debit',  'debit',   'The debits add to'],
    ['credit', 'credit',  'The credits add to'],
  ] as const;
  return totals.map(([name, key, counted]) =>
    balances(`nacha.${scope}-${name}`, counted, (end) => [end.layout.fields[key], end.tally[key]]),
  );
}

const controlRepeatsHeader = rule<BatchEnd>('nacha.batch-mismatch', 'warning', (end) => {
  if (end.layout !== batchControl) return undefined;
  for (const key of ['serviceClass', 'companyId', 'originatingBank', 'batchNumber'] as const) {
    const field = batchControl.fields[key];
    if (field.raw(end.line).trim() === batchHeader.fields[key].raw(end.header).trim()) continue;
    const message = `${field.name} differs from the batch header's, on line ${end.header.number}.`;
    return field.problem(end.line, `${message} Make them the same.`);
  }
  return undefined;
});

const batchCountFits = balances<FileEnd>('nacha.file-batches', 'The batches number', (end) => [
  end.layout.fields.batches,
  end.batches,
]);

const blockCountFits = rule<FileEnd>('nacha.block-count', 'warning', (end) => {
  const field = end.layout.fields.blocks;
  const due = blockCount(end.records);
  if (field.read(end.line) === due || !end.tally.complete) return undefined;
  return field.problem(end.line, `Counted in tens of records, the file's blocks number ${due}.`);
});

export const batchEndRules = [...totalRules<BatchEnd>('batch'), controlRepeatsHeader];
export const fileEndRules = [...totalRules<FileEnd>('file'), batchCountFits, blockCountFits];

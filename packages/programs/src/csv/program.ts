import { createHash } from 'node:crypto';
import {
  byPlace,
  formatMoney,
  inspectTable,
  looksLikeTable,
  openTable,
  rowLimit,
  tableFromJson,
  tableToJson,
  toFinding,
  type Columns,
  type Row,
  type Rule,
  type Table,
} from '@fisc/formats';
import { inBatches } from '../batches.js';
import type { Item } from '../items.js';
import type { Finding, Program, ReadBatch, ReadContext, ReadSummary, Source } from '../program.js';
import type { SampleOptions } from '../program.js';

export type Rows<Defined extends Columns> = () => AsyncIterable<Row<Defined>[]>;

export interface RowReading<Defined extends Columns> {
  readonly rules: readonly Rule<Row<Defined>>[];
  /** `errors` are the row's unreadable cells and the rules that it breaks. */
  toItem(row: Row<Defined>, errors: readonly Finding[]): Item;
}

export interface CsvDefinition<Defined extends Columns> extends Pick<
  Program,
  'id' | 'name' | 'description'
> {
  readonly table: Table<Defined>;
  /** The column that the report adds up. */
  readonly total?: keyof Defined;
  /** Called once for each file. It may go through the rows first. */
  prepare(
    context: ReadContext,
    rows: Rows<Defined>,
  ): RowReading<Defined> | Promise<RowReading<Defined>>;
  sampleRows(options: SampleOptions): Iterable<Parameters<Table<Defined>['write']>[0]>;
}

export function findingsOf<Defined extends Columns>(
  row: Row<Defined>,
  rules: readonly Rule<Row<Defined>>[],
): Finding[] {
  if (row.faults[0]?.field === null) return row.faults;
  const broken = rules.flatMap((rule) => {
    const problem = rule.check(row);
    return problem ? [toFinding(rule, problem)] : [];
  });
  return [...row.faults, ...broken].sort(byPlace);
}

/** The values, not their spelling, so that a file saved again another way is still a repeat. */
function fingerprint<Defined extends Columns>(row: Row<Defined>, table: Table<Defined>): string {
  const cells = table.keyed.map(([key, each]) => row.values[key] ?? row.text(each));
  return `${cells.join('\x1f')}\x1e${row.faults.length}\n`;
}

async function* read<Defined extends Columns>(
  definition: CsvDefinition<Defined>,
  source: Source,
  context: ReadContext,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const { id, table, total } = definition;
  const opened = await openTable(source, table);
  yield { items: [], findings: opened.findings };
  if (!opened.rows) return { rejected: true, totals: { rows: 0 }, identity: null };
  const reading = await definition.prepare(context, opened.rows);
  const hash = createHash('sha256');
  let [rows, sum] = [0, 0n];
  for await (const batch of opened.rows()) {
    const findings: Finding[] = [];
    const items: Item[] = [];
    for (const row of batch) {
      const found = findingsOf(row, reading.rules);
      findings.push(...found);
      hash.update(fingerprint(row, table));
      const amount: unknown = total && row.values[total];
      if (typeof amount === 'bigint') sum += amount;
      const errors = found.filter(({ severity }) => severity === 'error');
      if (!context.summary) items.push(reading.toItem(row, errors));
    }
    rows += batch.length;
    yield { items, findings };
  }
  const totals = { rows, ...(total && { amount: formatMoney(sum) }) };
  return { rejected: false, totals, identity: `${id}:${hash.digest('hex')}` };
}

/** A program whose file is a CSV or a workbook with one item in each row. */
export function csvProgram<Defined extends Columns>(definition: CsvDefinition<Defined>): Program {
  const { id, name, description, table } = definition;
  return {
    id,
    name,
    description,
    taxTypes: [],
    recognises: (source) => looksLikeTable(source, table),
    read: (source, context) => inBatches(read(definition, source, context)),
    inspect: (source, range) => inspectTable(source, table, range),
    toJson: (source) => tableToJson(source, table),
    fromJson: tableFromJson,
    *sample(options) {
      yield table.writeHeader();
      for (const row of definition.sampleRows(options)) yield table.write(row);
    },
    sampleLimit: rowLimit,
    // No example row: one that was left in would post.
    accountField: 'account_number',
    template: () => table.writeHeader(),
  };
}

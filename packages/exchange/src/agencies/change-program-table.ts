import { command, Refusal, showDate } from '@fisc/ledger';
import { rowText, settingRowLimit, type SettingRow, type TablePart } from '@fisc/programs';
import { z } from 'zod';
import { checkedPart, partInput, tableToSet, type DeclaredPart } from './declared-part.js';
import { changeTable, keyed } from './table-change.js';

const cell = z.object({ column: z.string(), value: z.string().trim().max(1000).nullish() });
const rows = z
  .array(z.object({ cells: z.array(cell) }))
  .max(settingRowLimit)
  .nullish()
  .transform((given) => given ?? []);

type GivenRow = z.output<typeof rows>[number];

function rowOf({ cells }: GivenRow): SettingRow {
  return Object.fromEntries(cells.map(({ column, value }) => [column, value ?? '']));
}

function checkedRows(declared: DeclaredPart<TablePart>, given: readonly GivenRow[]): SettingRow[] {
  return checkedPart(declared, given.map(rowOf), ({ row = 1, column }) => {
    const index = given[row - 1]?.cells.findIndex((each) => each.column === column) ?? -1;
    return `add.${row - 1}${index < 0 ? '' : `.cells.${index}.value`}`;
  }) as SettingRow[];
}

/** Removes rows and adds rows. To edit one, do both. */
export const changeProgramTable = command({
  kind: 'changeProgramTable',
  input: z.object({ ...partInput, add: rows, remove: rows, replace: z.boolean().nullish() }),
  async run(books, { add, remove, replace, ...named }) {
    const declared = tableToSet(books, named);
    const { part, on } = declared;
    if (add.length + remove.length === 0 && !replace)
      throw new Refusal('INVALID_INPUT', 'Give a row to add or to remove.');
    const added = keyed(part, checkedRows(declared, add));
    const removed = remove.map((row) => rowText(part, rowOf(row), part.key));

    const summary = await changeTable(books, declared, (table) => {
      if (replace) return added;
      const missing = removed.findIndex((key) => !table.has(key));
      if (missing >= 0) {
        const message = `The table has no such row on ${showDate(on)}.`;
        throw new Refusal('NOT_FOUND', message, `remove.${missing}`);
      }
      const freed = new Set(removed);
      const taken = [...added.keys()].findIndex((key) => table.has(key) && !freed.has(key));
      if (taken >= 0) {
        const labels = part.key.map((name) => part.columns[name]?.label ?? name);
        const message = `Another row has the same ${new Intl.ListFormat('en-US').format(labels)}. Edit that one.`;
        throw new Refusal('ALREADY_EXISTS', message, `add.${taken}`);
      }
      // A row that is edited keeps its place.
      for (const key of removed) if (!added.has(key)) table.delete(key);
      return new Map([...table, ...added]);
    });
    return { summary };
  },
});

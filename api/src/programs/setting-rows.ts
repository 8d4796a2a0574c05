import { isTable, type DeclaredPart } from '@fisc/exchange';
import { showDate } from '@fisc/ledger';
import { veryCostly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';
import type { Context } from '../graphql/context.js';
import { clientError } from '../graphql/errors.js';
import { defineConnection } from '../lists/connection.js';
import { readCursor } from '../lists/cursor.js';
import { pageSize, pagingArguments } from '../lists/paging.js';
import { ProgramSettingType } from './declared-setting.js';
import { heldSettings } from './held-settings.js';
import { shownRows } from './shown-rows.js';

type NumberedRow = { readonly number: number; readonly cells: readonly string[] };

const Row = builder.objectRef<NumberedRow>('SettingRow').implement({
  description: "One row of a setting's table.",
  fields: (t) => ({
    number: t.exposeInt('number', { description: 'Its place, counting from 1.' }),
    cells: t.exposeStringList('cells', {
      description: 'Its values, in the order of `columns`. One that is not given is empty.',
    }),
  }),
});

const Rows = defineConnection(Row.name, undefined);

const sort = { column: 'id', direction: 'asc' } as const;

/** A date is found as it is kept, and as the console shows it. */
function searchable(cells: readonly string[]): string {
  const dates = cells.filter((cell) => /^\d{4}-\d\d-\d\d$/.test(cell)).map(showDate);
  return [...cells, ...dates].join('\n').toLowerCase();
}

async function matching(
  context: Context,
  declared: DeclaredPart,
  search: string,
): Promise<NumberedRow[]> {
  if (!isTable(declared)) return [];
  const all = await context.rows.once(`rows of ${declared.subject} on ${declared.on}`, async () =>
    shownRows(context, await heldSettings(context), declared),
  );
  const numbered = all.map((cells, index) => ({ number: index + 1, cells }));
  const words = search.toLowerCase().match(/\S+/g);
  if (!words) return numbered;
  return numbered.filter(({ cells }) => {
    const text = searchable(cells);
    return words.every((word) => text.includes(word));
  });
}

const alphabet = new Intl.Collator('en-US', { numeric: true });

/** Rates are compared as numbers: digit by digit, 4.25 would come after 4.5. */
function compareCells(a = '', b = ''): number {
  return [a, b].every((cell) => /^-?\d+(\.\d+)?$/.test(cell))
    ? Number(a) - Number(b)
    : alphabet.compare(a, b);
}

function ordered(rows: NumberedRow[], order: string | null | undefined): NumberedRow[] {
  if (order == null) return rows;
  const [, place, descending] = /^COLUMN_([1-9]\d?)(_DESCENDING)?$/.exec(order) ?? [];
  if (!place)
    throw clientError('BAD_USER_INPUT', '`orderBy` is written as COLUMN_2 or COLUMN_2_DESCENDING.');
  const at = Number(place) - 1;
  return rows.toSorted((a, b) => compareCells(a.cells[at], b.cells[at]) * (descending ? -1 : 1));
}

builder.objectField(ProgramSettingType, 'rows', (t) =>
  t.field({
    type: Rows,
    description: "A table's rows, in its own order. A value has none.",
    extensions: veryCostly,
    args: {
      search: t.arg.string({ description: 'Only the rows that hold each of these words.' }),
      orderBy: t.arg.string({
        description: 'Sorts by a column, counted from 1: `COLUMN_2` or `COLUMN_2_DESCENDING`.',
      }),
      ...pagingArguments(t.arg),
    },
    async resolve(declared, { search, orderBy, first, after }, context) {
      const size = pageSize(first);
      const cursor = after == null ? undefined : readCursor(after, sort);
      const found = await matching(context, declared, search ?? '');
      // A cursor is a place among the rows that were found.
      const page = ordered(found, orderBy)
        .map((row, index) => ({ ...row, id: BigInt(index + 1) }))
        .filter(({ id }) => id > (cursor?.id ?? 0n))
        .slice(0, size + 1);
      return {
        place: { sort, size, cursor },
        rows: () => Promise.resolve(page),
        totals: () => Promise.resolve({ _count: found.length }),
      };
    },
  }),
);

/** Rows as aligned lines. The column at `figures` is set flush right. */
export function columns(rows: readonly (readonly string[])[], figures?: number): string[] {
  const widths: number[] = [];
  for (const row of rows)
    for (const [index, { length }] of row.entries())
      widths[index] = Math.max(widths[index] ?? 0, length);
  const pad = (cell: string, index: number): string =>
    index === figures ? cell.padStart(widths[index] ?? 0) : cell.padEnd(widths[index] ?? 0);
  return rows.map((row) => `${row.map(pad).join('  ').trimEnd()}\n`);
}

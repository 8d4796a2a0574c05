/** Rows as aligned lines. The column at `figures` is set flush right. */
export function columns(rows: readonly (readonly string[])[], figures?: number): string[] {
  const widthOf = (index: number): number =>
    Math.max(...rows.map((row) => row[index]?.length ?? 0));
  const pad = (cell: string, index: number): string =>
    index === figures ? cell.padStart(widthOf(index)) : cell.padEnd(widthOf(index));
  return rows.map((row) => `${row.map(pad).join('  ').trimEnd()}\n`);
}

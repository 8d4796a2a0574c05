export interface Span {
  /** Counts from 1. */
  readonly column: number;
  readonly length: number;
}

export interface Piece<Field, Mark> {
  readonly column: number;
  readonly text: string;
  readonly field: Field | undefined;
  readonly marks: readonly Mark[];
}

/** A mark may lie past the end of a short line, which is padded that far and no further than this. */
const longestPadding = 2000;

/** Cuts a line wherever a field or a mark starts or ends. */
export function cutLine<Field extends Span, Mark extends Span>(
  line: string,
  fields: readonly Field[],
  marks: readonly Mark[],
): Piece<Field, Mark>[] {
  const reach = Math.max(0, ...marks.map(({ column, length }) => column + length - 1));
  const text = line.padEnd(Math.min(reach, line.length + longestPadding));
  const edges = [...fields, ...marks].flatMap(({ column, length }) => [column, column + length]);
  const starts = [...new Set([1, ...edges])]
    .filter((column) => column <= text.length)
    .sort((a, b) => a - b);
  return starts.map((column, index) => {
    const covers = (span: Span): boolean =>
      span.column <= column && column < span.column + span.length;
    return {
      column,
      text: text.slice(column - 1, (starts[index + 1] ?? text.length + 1) - 1),
      field: fields.find(covers),
      marks: marks.filter(covers),
    };
  });
}

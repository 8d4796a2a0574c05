import type { Tone } from '../display/status';
import type { Span } from './pieces';

export interface LineLabels {
  readonly record?: string | null;
  readonly fields: readonly (Span & { readonly name: string })[];
}

export interface ViewerLine extends LineLabels {
  readonly number: number;
  readonly text: string;
}

/** Lines that follow each other. Their labels are asked for only as they come into view. */
export interface ViewerFile {
  /** A line feed stands between each two. */
  readonly text: string;
  readonly firstLine: number;
  /** The length of the longest name of a record. */
  readonly recordWidth: number;
  labelsOf(line: number): LineLabels | undefined;
}

export interface ViewerFinding {
  readonly id: string;
  readonly severity: 'ERROR' | 'WARNING';
  readonly line?: number | null;
  readonly column?: number | null;
  readonly length?: number | null;
  readonly field?: string | null;
  readonly message: string;
}

/** What is marked in a file, by the lines and columns that it had when it was checked. */
export interface Marks {
  readonly findings: readonly ViewerFinding[];
  readonly currentFindingId?: string;
  /** The first and last lines of an item. */
  readonly chosen?: readonly [number, number];
}

export function fileOf(lines: readonly ViewerLine[]): ViewerFile {
  const firstLine = lines[0]?.number ?? 1;
  return {
    text: lines.map(({ text }) => text).join('\n'),
    firstLine,
    recordWidth: Math.max(0, ...lines.map(({ record }) => record?.length ?? 0)),
    labelsOf: (line) => lines[line - firstLine],
  };
}

export function toneOf(findings: readonly Pick<ViewerFinding, 'severity'>[]): Tone | undefined {
  if (findings.length === 0) return undefined;
  return findings.some(({ severity }) => severity === 'ERROR') ? 'bad' : 'warning';
}

export function showColumns({ column, length }: Span): string {
  return length > 1 ? `columns ${column}–${column + length - 1}` : `column ${column}`;
}

export interface Finding {
  readonly severity: 'error' | 'warning';
  /** Stable, such as `txp.period-date`. */
  readonly code: string;
  /** The guide's own error code, where it has one. */
  readonly agencyCode: string | null;
  readonly line: number | null;
  readonly column: number | null;
  /** How many characters from `column` are at fault. */
  readonly length: number | null;
  /** The field's name in the guide's words. */
  readonly field: string | null;
  /** What is wrong and what to do. It never quotes a TIN or a bank account number. */
  readonly message: string;
}

/** What is wrong and where, before a rule gives it a code and a severity. */
export type Problem = Pick<Finding, 'line' | 'column' | 'length' | 'field' | 'message'>;

/** A problem with a whole line, or with the whole file when there is none. */
export function problemOnLine(line: number | null, message: string): Problem {
  return { line, column: null, length: null, field: null, message };
}

/** A file, or its JSON form, that cannot be converted or written. The message says why. */
export class FormatError extends Error {}

export const refusalCodes = [
  'INVALID_INPUT',
  'NOT_FOUND',
  'ALREADY_EXISTS',
  'ALREADY_DONE',
  'NOT_ALLOWED',
  'AMOUNT_TOO_LARGE',
  'OUT_OF_STATUTE',
  'SETTING_MISSING',
  'SAME_PERSON',
  'KEY_REUSED',
  'WRONG_PIN',
  'PIN_LOCKED',
  'PIN_MUST_CHANGE',
] as const;

export type RefusalCode = (typeof refusalCodes)[number];

/** An expected failure, in words for the clerk. Throwing one undoes the whole action. */
export class Refusal extends Error {
  constructor(
    readonly code: RefusalCode,
    message: string,
    /** The path of the input at fault, such as `parts.0.amount`. */
    readonly field: string | null = null,
  ) {
    super(message);
  }
}

export function found<T>(row: T | null | undefined, what: string, field?: string): T {
  if (row == null) throw new Refusal('NOT_FOUND', `There is no such ${what}.`, field);
  return row;
}

/** Gives a refusal as a result, where the caller expects one. */
export async function orRefusal<T>(work: () => Promise<T>): Promise<T | Refusal> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

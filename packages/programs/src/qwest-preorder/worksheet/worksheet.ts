/**
 * One of the guide's forms, as a table of text with four kinds of line.
 *
 * A section, which may say when it applies. With `only`, it must otherwise be empty:
 *
 *     == Errors, only if RESPONSE = B
 *
 * A field: its ref, name, usage, length (`V` has no limit), type and values. Values are codes parted
 * by semicolons, a range, or a `<name>` from `named-values.ts`. The stars are the guide's, and say
 * how many lists the field is inside:
 *
 *     AAR14  AVAILIND*  C  1  a/n  Y: Available
 *
 * The start of a list, with as many stars as its fields, its name in JSON, and what counts it:
 *
 *     * slots, NUMSLOTS times
 *
 * A rule of the field above, in the conditions of `condition.ts`:
 *
 *     required [if …]   prohibited if …   only if …   unused if …   unused unless …
 *     expect … [if …]   outside: a rule, in words, that the form alone cannot decide
 */
export interface Worksheet {
  readonly code: string;
  readonly title: string;
  readonly table: string;
  /** The refs of the fields that the scan of the guide has lost. */
  readonly lost?: readonly string[];
}

export interface Transaction {
  readonly name: string;
  readonly worksheets: readonly Worksheet[];
}

import type { CellType, Habits, Misread } from '../delimited/cell-type.js';
import type { Privacy } from '../inspect/source-line.js';

/** How one file spells its values: what it shows itself, and what its sender has said. */
export interface Spelling extends Habits {
  readonly hasImpliedDecimals: boolean;
}

export interface PositionType<Value> extends Pick<CellType<Value>, 'evidence'> {
  /** `text` is trimmed, and never blank. Null means that it stands for a blank. */
  read(text: string, length: number, spelling: Spelling): Value | Misread | null;
  write(value: Value, length: number, spelling: Spelling): string;
  /** What it holds, for the reference page. */
  expected(length: number): string;
  /** At a fixed width, it is filled with zeros from the left. */
  readonly isZeroFilled?: boolean;
}

/** `conditional`: a rule of the program says when it is needed. `unused`: it is never read. */
export type Usage = 'required' | 'conditional' | 'optional' | 'unused';

/** A column that is known by its place in the row. */
export interface Position<Value> {
  readonly name: string;
  /** The most characters that it holds, and its width in a file of fixed width. */
  readonly length: number;
  readonly type: PositionType<Value>;
  readonly usage: Usage;
  /** Of a `secret`, such as a password, not even the last four characters are shown. */
  readonly privacy: Privacy | 'secret';
}

export function position<Value>(
  name: string,
  length: number,
  type: PositionType<Value>,
  usage: Usage = 'required',
  privacy: Position<Value>['privacy'] = 'public',
): Position<Value> {
  return { name, length, type, usage, privacy };
}

export function isPrivate({ privacy }: Position<unknown>): boolean {
  return privacy === 'sensitive' || privacy === 'secret';
}

export type Positions = Readonly<Record<string, Position<unknown>>>;

/** The TypeScript type of a row. A cell that is blank or cannot be read is null. */
export type PositionValues<Defined extends Positions> = {
  readonly [Key in keyof Defined]: Defined[Key] extends Position<infer Value>
    ? Value | null
    : never;
};

/** Columns that come again and again at the end of a row. */
export interface RepeatingGroup<Repeated extends Positions> {
  readonly name: string;
  /** `required`: a row has it at least once. */
  readonly usage: 'required' | 'optional';
  readonly columns: Repeated;
}

export interface RowLayout<
  Defined extends Positions = Positions,
  Repeated extends Positions = Positions,
> {
  readonly name: string;
  readonly columns: Defined;
  readonly group: RepeatingGroup<Repeated> | undefined;
}

export function rowLayout<
  Defined extends Positions,
  Repeated extends Positions = Record<never, never>,
>(name: string, columns: Defined, group?: RepeatingGroup<Repeated>): RowLayout<Defined, Repeated> {
  return { name, columns, group };
}

import type { PositionalFile, PositionalRow, Positions, RowLayout } from '@fisc/formats';
import type { IsoDate, Item } from '../items.js';
import type { Program, SampleOptions } from '../program.js';
import type { DescribedRule } from '../reference/rule-book.js';
import type { Enquiry, Standing } from '../register.js';
import type { Configuration } from './configuration.js';
import type { ClientColumns, Edit, Filing, Placement } from './filing.js';

export interface FormSettings {
  readonly configurations: readonly Configuration[];
}

/** What sets one of the three files apart from the other two. */
export interface Form<
  Defined extends ClientColumns,
  Repeated extends Positions,
  Settings extends FormSettings,
> extends Pick<Program, 'id' | 'name' | 'description' | 'reference'> {
  readonly layout: RowLayout<Defined, Repeated>;
  readonly file: PositionalFile;
  readonly settings: NonNullable<Program['settings']> & { parse(value: unknown): Settings };
  /** Columns that only this layout can all fill, by which its file is recognized. */
  readonly telltales: readonly (keyof Defined & string)[];
  readonly edits: readonly Edit<Filing<Defined, Repeated>>[];
  /** The rules that are not among its edits: those of its cells, and of intake. */
  readonly otherRules: readonly DescribedRule[];
  /** What to ask the register besides the standing of the period and the BEN. */
  enquiry?(
    periodEnd: IsoDate,
    row: PositionalRow<Defined, Repeated>,
  ): Pick<Enquiry, 'since' | 'credentials'>;
  /** Where the period's own due date is not the row's. */
  dueDates?(settings: Settings): (periodEnd: IsoDate, standing: Standing) => IsoDate | undefined;
  items(filing: Filing<Defined, Repeated>, placement: Placement): Item[];
  sample(options: SampleOptions): Iterable<string>;
}

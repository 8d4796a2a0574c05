import type { Finding, LineRange, Source, SourceLine, x12 } from '@fisc/formats';
import type { Acknowledger } from './acknowledgments/reception.js';
import type { Checklist } from './certification/checklist.js';
import type { IsoDate, Item, Registration } from './items.js';
import type { MoneyPairing } from './pairing/money.js';
import type { FilePairing, PairSide } from './pairing/pairing.js';
import type { Reference } from './reference/reference.js';
import type { DescribedRule } from './reference/rule-book.js';
import type { Register } from './register.js';
import type { ReturnPart } from './return-parts.js';
import type { SettingParts } from './settings/declared.js';
import type { TxpTools } from './txp/program.js';
import type { InterchangeSummary } from './x12/summary.js';

export type { FieldSpan, Finding, LineRange, Source, SourceLine } from '@fisc/formats';

export interface ReadContext {
  readonly today: IsoDate;
  /** The agency's settings for the program, to be parsed by `Program.settings`. */
  readonly settings?: unknown;
  /** The slugs of the agency's tax types. Absent with no database, where any slug passes. */
  readonly taxTypes?: readonly string[];
  /** Only the findings and totals are wanted. Every rule still runs, but items may be left out. */
  readonly summary?: boolean;
  /** The agency's TXP programs, by which a wire's remarks are read. Absent: the built-in ones. */
  readonly txpPrograms?: readonly { readonly program: Program; readonly settings?: unknown }[];
  /** Likewise, its programs whose voucher files a wire may pay. */
  readonly bulkPrograms?: readonly Program[];
  /** The rest are absent with no database. Without this, the rules marked `atIntake` are skipped. */
  readonly register?: Register;
  readonly receivedAt?: Date;
  readonly fileName?: string;
  /** Whose file it is, for settings that differ by filer. */
  readonly filer?: string;
  /** It was sent as a test, whatever it says itself. */
  readonly isTest?: boolean;
  /** `acknowledge` will be called, so the reader must keep what that needs. */
  readonly isAcknowledged?: boolean;
}

/** All that tells where a filer keeps its columns, and so which to mask. */
export type FilerSettings = Pick<ReadContext, 'settings' | 'filer'>;

export interface ReadBatch {
  readonly items: readonly Item[];
  readonly findings: readonly Finding[];
  readonly parts?: readonly ReturnPart[];
}

export interface ReadSummary {
  /** The file cannot be trusted as a whole, so none of its items may post. */
  readonly rejected: boolean;
  /** As the report shows them: counts as numbers, money as `"12.50"`. */
  readonly totals: Readonly<Record<string, number | string>>;
  /** Equal for two copies of one file, whatever their line ends. Null if it could not be told. */
  readonly identity: string | null;
  /** The file says that it is test data. */
  readonly isTest?: boolean;
  /** Writes the guide's own acknowledgment. Without it, the file gets a plain one. */
  readonly acknowledge?: Acknowledger;
  /** From a program with a `pairing`. Only a rejected file may lack it. */
  readonly pair?: PairSide;
  /** The transmitter that each header names, where a guide has the agency assign them. */
  readonly transmitters?: readonly { readonly id: string; readonly line: number }[];
  /** The envelopes of an X12 file that is to be acknowledged. */
  readonly interchanges?: readonly InterchangeSummary[];
}

export interface TaxTypeDefinition {
  readonly slug: string;
  readonly name: string;
  /** The ledger's settings that the guide gives for it, such as `penalties`, to start with. */
  readonly defaults?: Readonly<Partial<Record<'dueDates' | 'penalties', object>>>;
}

export interface SampleOptions {
  readonly count: number;
  readonly seed: number;
}

/** A rule that a setting can make an error or a warning, or turn off. */
export interface SettableRule {
  readonly code: string;
  /** What breaks it. */
  readonly description: string;
  /** Its level until it is set. */
  readonly level: 'error' | 'warning' | 'off';
}

/** One kind of file that an agency takes in. A program knows no database. */
export interface Program {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  /** The tax types that its items name, which an agency gets with the program. */
  readonly taxTypes: readonly TaxTypeDefinition[];
  /** Its files hold documents alone, which are checked and kept and never touch the ledger. */
  readonly postsNothing?: boolean;
  /** What the guide leaves to the agency. Parsing `{}` gives the defaults. */
  readonly settings?: { parse(value: unknown): object; readonly parts?: SettingParts };
  /** The rules that its settings `levels` and `senders` can name. */
  readonly rules?: readonly SettableRule[];
  /** All its rules, in words. */
  readonly catalogue?: readonly DescribedRule[];
  /** What a partner must do before production. Absent: send one clean test file. */
  readonly checklist?: Checklist;
  /** What its generated page says beyond its rules and settings. */
  readonly reference?: () => Reference;
  /** Present on a program whose file posts only with its partner. */
  readonly pairing?: FilePairing | MoneyPairing;
  /** Present on a program that reads TXP addenda. */
  readonly txp?: TxpTools;
  /** Present on a program that reads X12. */
  readonly x12Guides?: () => readonly x12.Guide[];
  /** Whether a file looks like one of this program's. It reads only the start. */
  recognises(source: Source, settings?: unknown): Promise<boolean>;
  /** Streams the file in bounded batches, and goes on after an error. */
  read(source: Source, context: ReadContext): AsyncGenerator<ReadBatch, ReadSummary>;
  /** The lines of a range with their fields named. Works on any file, however broken. */
  inspect(source: Source, range: LineRange & FilerSettings): Promise<SourceLine[]>;
  /** These two throw a `FormatError` for input that they cannot convert. */
  toJson(source: Source): Promise<unknown>;
  fromJson(json: unknown): Uint8Array;
  sample(options: SampleOptions): Iterable<string>;
  /** The most items that a sample can hold and still be valid. */
  readonly sampleLimit: number;
  /** Its sample only totals its partner's, so `count` is of the partner's items. */
  readonly sampleTotalsPartner?: boolean;
  /** The accounts that a sample names, where the sample of `accounts-csv` does not hold them. */
  readonly sampleAccounts?: (options: SampleOptions) => Iterable<Registration>;
  /** How many days money that cannot be identified waits before it may go back. Absent: 30. */
  readonly returnAfterDays?: number;
  /** The name of the field by which an item names its account, for intake to point at. */
  readonly accountField?: string;
  /** For a program that people fill in by hand: a CSV to start from. */
  readonly template?: () => string;
}

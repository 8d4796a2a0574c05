import { FormatError, type Arrangement, type IsoDate, type PositionValues } from '@fisc/formats';
import { balanceId, fileTypes, trailerId, type FileType } from './file-types.js';
import { balance, detail, eftFile, fields, header, trailer } from './layouts.js';
import type { DetailValues, ErrorValues } from './layouts.js';
import { arrangementOf, type IlEftSettings } from './settings.js';

export interface IlEftHeading {
  readonly type: FileType;
  readonly createdOn: IsoDate;
  /** HHMMSS. */
  readonly createdAt: string;
  readonly vendor: string;
}

/** The fields of a detail record, but for those that its file gives it. Amounts are cents. */
export type IlEftDetail = Partial<
  Omit<DetailValues, 'recordId' | 'recordCode' | 'createdOn' | 'createdAt'>
>;

type BalanceValues = Partial<PositionValues<typeof balance.columns>>;

const zeroFilled = { recordNumber: 0, amount: 0n, amount1: 0n, amount2: 0n, amount3: 0n };

/** Writes a file a record at a time, and keeps its balance records and its trailer right. */
export class IlEftWriter {
  readonly #arrangement: Arrangement;
  #records = 0;
  #total = 0n;
  #group: { taxCode: string | null; groupCount: number; groupAmount: bigint } | undefined;
  readonly #codesWritten = new Set<string | null>();

  constructor(
    private readonly heading: IlEftHeading,
    settings?: IlEftSettings,
  ) {
    this.#arrangement = settings ? arrangementOf(settings) : {};
  }

  get total(): bigint {
    return this.#total;
  }

  widthOf(key: keyof typeof fields): number {
    return this.#arrangement.lengths?.[key] ?? fields[key].length;
  }

  /** Words in plain characters, cut to a field's width. */
  fit(key: keyof typeof fields, words: string): string {
    const plain = words
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .replace(/[^ -~]/g, '?');
    return plain.slice(0, this.widthOf(key)).trim();
  }

  header(): string {
    const values = { ...this.#opening('HDR'), vendor: this.fit('vendor', this.heading.vendor) };
    return eftFile.write(header, values, [], this.#arrangement);
  }

  /** With the balance record of the tax type before it, where one is due. */
  detail(given: IlEftDetail): string {
    const { taxCode = null, amount, name } = given;
    const closing = this.#group?.taxCode === taxCode ? '' : this.#startGroup(taxCode);
    if (this.#group) {
      this.#group.groupCount += 1;
      this.#group.groupAmount += amount ?? 0n;
    }
    this.#total += amount ?? 0n;
    const values = {
      ...zeroFilled,
      isInternational: 'N',
      ...given,
      name: name && this.fit('name', name),
      ...this.#opening('DTL'),
    } as const;
    return closing + eftFile.write(detail, values, [], this.#arrangement);
  }

  /** An acknowledgment calls this itself, to repeat a balance record that was wrong. */
  balance(given: BalanceValues): string {
    const values = { recordNumber: 0, ...given, ...this.#opening('BAL', balanceId) };
    return eftFile.write(balance, values, [], this.#arrangement);
  }

  trailer(errors: ErrorValues = {}): string {
    const closing = this.#group ? this.balance(this.#group) : '';
    const opening = this.#opening('TRL', trailerId);
    const values = {
      recordNumber: 0,
      ...errors,
      ...opening,
      recordCount: this.#records,
      total: this.#total,
    };
    return closing + eftFile.write(trailer, values, [], this.#arrangement);
  }

  #startGroup(taxCode: string | null): string {
    if (this.heading.type !== 'posting' && this.heading.type !== 'initiation') return '';
    if (this.#codesWritten.has(taxCode))
      throw new FormatError(`The records of tax type ${taxCode} are not together. Sort them.`);
    this.#codesWritten.add(taxCode);
    const closing = this.#group ? this.balance(this.#group) : '';
    this.#group = { taxCode, groupCount: 0, groupAmount: 0n };
    return closing;
  }

  #opening(
    recordCode: NonNullable<DetailValues['recordCode']>,
    recordId = fileTypes[this.heading.type].recordId,
  ): Pick<DetailValues, 'recordId' | 'recordCode' | 'createdOn' | 'createdAt'> {
    this.#records += 1;
    const { createdOn, createdAt } = this.heading;
    return { recordId, recordCode, createdOn, createdAt };
  }
}

/** A file of any of the six types. It throws a `FormatError` if a value does not fit its field. */
export function* writeIlEft(
  heading: IlEftHeading,
  details: Iterable<IlEftDetail>,
  settings?: IlEftSettings,
): Generator<string> {
  const writer = new IlEftWriter(heading, settings);
  yield writer.header();
  for (const each of details) yield writer.detail(each);
  yield writer.trailer();
}

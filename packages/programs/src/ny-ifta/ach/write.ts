import { nachaText, type IsoDate } from '@fisc/formats';
import type { PayerBankAccount } from '../../items.js';
import { quarterOf } from '../shared/field-types.js';
import { nameCheckOf } from '../shared/license.js';
import { detail, footer, header } from './layouts.js';
import { settings } from './rules.js';
import { firstSerial, serialOf } from './serial.js';

export interface IftaDebit extends PayerBankAccount {
  readonly amount: bigint;
  readonly license: string;
  readonly taxpayerName: string;
  readonly holderName: string;
  /** Any day of the quarter that it pays. */
  readonly periodEnd: IsoDate;
  readonly isWithReturn: boolean;
  /** The day from which the payment counts. */
  readonly receivedDate: IsoDate;
}

export interface IftaDebitFile {
  readonly createdOn: IsoDate;
  /** From 1 to 9, among the files of that day. */
  readonly sequence: number;
  readonly bankName: string;
  readonly settlesOn: IsoDate;
  readonly debits: Iterable<IftaDebit>;
}

/** The serial number of the debit at an index of a day's file. */
export function iftaSerial(settlesOn: IsoDate, index: number): string {
  return serialOf(settlesOn, firstSerial + index);
}

/** How many debits a day's serial numbers allow, by the settings of `ny-ifta-ach`. */
export function iftaDebitLimit(given: unknown): number {
  return Number(settings.parse(given).lastSerial) - firstSerial + 1;
}

function nameCodeOf({ taxpayerName, holderType }: IftaDebit): string {
  const name = nachaText(taxpayerName, Infinity);
  const beforeComma = name.split(',')[0] ?? '';
  const lastName =
    beforeComma
      .replace(/ (JR|SR|II|III|IV)\.?$/, '')
      .split(' ')
      .at(-1) ?? '';
  return nameCheckOf(holderType === 'individual' ? lastName : name);
}

/** A value that does not fit its field throws a `FormatError`. */
export function* writeIftaDebits(file: IftaDebitFile): Generator<string> {
  const { createdOn, sequence, settlesOn } = file;
  yield `${header.write({ createdOn, sequence, destination: nachaText(file.bankName, 23) })}\n`;
  let [details, total] = [0, 0n];
  for (const debit of file.debits) {
    const { routingNumber, accountNumber, amount, receivedDate, periodEnd } = debit;
    yield `${detail.write({
      ...{ routingNumber, accountNumber, amount, receivedDate, depositDate: settlesOn },
      serial: iftaSerial(settlesOn, details++),
      accountType: debit.accountType === 'savings' ? 'S' : 'C',
      license: debit.license
        .toUpperCase()
        .replace(/[^\dA-Z&]/g, '')
        .slice(0, 13),
      nameCode: nameCodeOf(debit),
      name: nachaText(debit.holderName, 22) || 'TAXPAYER',
      quarter: `${quarterOf(periodEnd)}`,
      year: periodEnd.slice(0, 4),
      withReturn: debit.isWithReturn ? 'E' : undefined,
    })}\n`;
    total += amount;
  }
  yield `${footer.write({ batches: 1, details, total })}\n`;
}

import { toYymmdd, writeTxp, type OutgoingEntry } from '@fisc/formats';
import type { IsoDate } from '../items.js';
import { writeCredits, type TxpFile } from '../txp/writer.js';
import { fundOf, funds, missouri, withholdingReturnCode } from './convention.js';

export interface MoTxpPayment {
  readonly taxpayerId: string;
  readonly name: string;
  readonly taxTypeCode: string;
  readonly periodEnd: IsoDate;
  /** The entry's amount. For `0115A`, zero files a zero return. */
  readonly amount: bigint;
  /** For `0115A`, the compensation deduction that was taken before the amount. */
  readonly compensation?: bigint;
  readonly prenote?: boolean;
  /** Written in place of the TXP segment. */
  readonly addenda?: string;
}

export type MoTxpFile = TxpFile<MoTxpPayment>;

const fundsByCode = new Map(
  missouri.taxTypeCodes.map(({ code, taxType }) => [code, funds[fundOf(taxType)]]),
);

function toEntry(payment: MoTxpPayment): [OutgoingEntry, string] {
  const { taxpayerId, taxTypeCode, compensation = 0n } = payment;
  const amount = payment.prenote ? 0n : payment.amount;
  const amounts =
    taxTypeCode === withholdingReturnCode
      ? ['T', amount + compensation, 'T', compensation]
      : ['T', amount, 'T'];
  const { routing, account, idPrefix, label } = fundsByCode.get(taxTypeCode) ?? funds.withholding;
  const entry = {
    transactionCode: payment.prenote ? 23 : amount === 0n ? 24 : 22,
    receivingBank: Number(routing.slice(0, 8)),
    account,
    amount,
    individualId: (idPrefix + taxpayerId).slice(0, 15),
    name: payment.name.slice(0, 22),
    addenda:
      payment.addenda ??
      writeTxp([taxpayerId, taxTypeCode, toYymmdd(payment.periodEnd), ...amounts]),
  };
  return [entry, label];
}

/** A balanced Missouri file, a batch for each fund. It checks nothing, so it can write faults too. */
export function writeMoTxp(file: MoTxpFile): Iterable<string> {
  const { routing } = funds.withholding;
  return writeCredits(file, {
    routing,
    name: 'Treas State Of Missouri',
    batchDescription: 'MOTXP',
    toEntry,
  });
}

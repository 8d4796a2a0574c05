import { toYymmdd, writeNacha, writeTxp } from '@fisc/formats';
import type { OutgoingBatch, OutgoingEntry } from '@fisc/formats';
import { madeUpSender } from '../ach/origination.js';
import type { IsoDate } from '../items.js';
import { defaultBankAccounts } from './bank-accounts.js';
import { fundOf, funds, taxTypeCodes, withholdingReturnCode, type Fund } from './codes.js';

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

export interface MoTxpFile {
  readonly createdOn: IsoDate;
  /** As HHMM. */
  readonly createdAt?: string;
  readonly modifier?: string;
  readonly origin?: string;
  readonly effectiveDate: IsoDate;
  readonly companyName?: string;
  readonly payments: Iterable<MoTxpPayment>;
}

const entriesPerBatch = 10_000;

function fundFor({ taxTypeCode }: MoTxpPayment): Fund {
  return fundOf(taxTypeCodes.get(taxTypeCode)?.taxType ?? 'withholding');
}

function toEntry(payment: MoTxpPayment, fund: Fund): OutgoingEntry {
  const { taxpayerId, taxTypeCode, compensation = 0n } = payment;
  const amount = payment.prenote ? 0n : payment.amount;
  const amounts =
    taxTypeCode === withholdingReturnCode
      ? ['T', amount + compensation, 'T', compensation]
      : ['T', amount, 'T'];
  const { routing, account } = defaultBankAccounts[fund];
  return {
    transactionCode: payment.prenote ? 23 : amount === 0n ? 24 : 22,
    receivingBank: Number(routing.slice(0, 8)),
    account,
    amount,
    individualId: (funds[fund].idPrefix + taxpayerId).slice(0, 15),
    name: payment.name.slice(0, 22),
    addenda:
      payment.addenda ??
      writeTxp([taxpayerId, taxTypeCode, toYymmdd(payment.periodEnd), ...amounts]),
  };
}

function toBatch(file: MoTxpFile, fund: Fund, entries: OutgoingEntry[]): OutgoingBatch {
  const header = {
    serviceClass: '220',
    companyName: (file.companyName ?? madeUpSender.companyName).slice(0, 16),
    discretionary: funds[fund].batchLabel,
    companyId: madeUpSender.companyId,
    entryClass: 'CCD',
    description: 'MOTXP',
    effectiveDate: file.effectiveDate,
    originatorStatus: '1',
    originatingBank: madeUpSender.bank,
  };
  return { header, entries };
}

/** The payments keep their order, and a new batch starts wherever the fund changes. */
function* batchesOf(file: MoTxpFile): Generator<OutgoingBatch> {
  let fund: Fund = 'withholding';
  const entries: OutgoingEntry[] = [];
  for (const payment of file.payments) {
    const next = fundFor(payment);
    if (entries.length === entriesPerBatch || (entries.length > 0 && next !== fund)) {
      yield toBatch(file, fund, entries.splice(0));
    }
    fund = next;
    entries.push(toEntry(payment, fund));
  }
  if (entries.length > 0) yield toBatch(file, fund, entries);
}

/** A balanced Missouri file from a made-up sender, for samples, the demo and tests. */
export function writeMoTxp(file: MoTxpFile): Iterable<string> {
  const { createdOn, createdAt = '0900', modifier = 'A', origin = madeUpSender.origin } = file;
  const header = {
    destination: ` ${defaultBankAccounts.withholding.routing}`,
    destinationName: 'Treas State Of Missouri',
    originName: madeUpSender.originName,
  };
  return writeNacha({ ...header, origin, createdOn, createdAt, modifier }, batchesOf(file));
}

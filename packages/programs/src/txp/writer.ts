import {
  FormatError,
  nachaText,
  writeNacha,
  type OutgoingBatch,
  type OutgoingEntry,
} from '@fisc/formats';
import { madeUpSender } from '../ach/origination.js';
import type { IsoDate } from '../items.js';
import type { AddendaRequest } from './addenda-request.js';
import { buildAddenda } from './build-addenda.js';
import type { Scheme } from './scheme.js';

export interface TxpFile<Payment> {
  readonly createdOn: IsoDate;
  /** As HHMM. */
  readonly createdAt?: string;
  readonly modifier?: string;
  readonly origin?: string;
  readonly effectiveDate: IsoDate;
  readonly companyName?: string;
  readonly payments: Iterable<Payment>;
}

export interface TxpPayment extends AddendaRequest {
  readonly name: string;
  readonly prenote?: boolean;
  /** Written in place of the TXP segment. */
  readonly addenda?: string;
}

export interface Receiver<Payment> {
  readonly routing: string;
  readonly name: string;
  readonly batchDescription: string;
  /** The entry, and the discretionary data of the batch that it belongs in. */
  readonly toEntry: (payment: Payment) => [OutgoingEntry, string];
}

const entriesPerBatch = 10_000;
/** Stands in where an agency has not given its bank account. */
const madeUpAccount = { routing: '990000013', account: '5550001' };

/** The payments keep their order, and a new batch starts wherever its discretionary data changes. */
function* batchesOf<Payment>(
  file: TxpFile<Payment>,
  receiver: Receiver<Payment>,
): Generator<OutgoingBatch> {
  const header = {
    serviceClass: '220',
    companyName: (file.companyName ?? madeUpSender.companyName).slice(0, 16),
    companyId: madeUpSender.companyId,
    entryClass: 'CCD',
    description: receiver.batchDescription,
    effectiveDate: file.effectiveDate,
    originatorStatus: '1',
    originatingBank: madeUpSender.bank,
  };
  let discretionary = '';
  const entries: OutgoingEntry[] = [];
  for (const payment of file.payments) {
    const [entry, label] = receiver.toEntry(payment);
    if (entries.length === entriesPerBatch || (entries.length > 0 && label !== discretionary)) {
      yield { header: { ...header, discretionary }, entries: entries.splice(0) };
    }
    discretionary = label;
    entries.push(entry);
  }
  if (entries.length > 0) yield { header: { ...header, discretionary }, entries };
}

/** A balanced file of credits from a made-up sender, for samples, the demo and tests. */
export function writeCredits<Payment>(
  file: TxpFile<Payment>,
  receiver: Receiver<Payment>,
): Iterable<string> {
  const { createdOn, createdAt = '0900', modifier = 'A', origin = madeUpSender.origin } = file;
  const header = {
    destination: ` ${receiver.routing}`,
    destinationName: receiver.name,
    originName: madeUpSender.originName,
  };
  return writeNacha(
    { ...header, origin, createdOn, createdAt, modifier },
    batchesOf(file, receiver),
  );
}

function entryOf(payment: TxpPayment, scheme: Scheme): OutgoingEntry {
  const built = buildAddenda(payment, scheme);
  if (built.addenda === null) throw new FormatError(built.findings[0]?.message);
  return {
    transactionCode: payment.prenote ? 23 : built.transactionCode,
    receivingBank: Number((built.routingNumber ?? madeUpAccount.routing).slice(0, 8)),
    account: built.accountNumber ?? madeUpAccount.account,
    amount: payment.prenote ? 0n : built.entryAmount,
    individualId: built.entryId ?? '',
    name: nachaText(payment.name, 22),
    discretionary: built.entryMark ?? '',
    addenda: payment.addenda ?? built.addenda,
  };
}

export function writeTxpFile(file: TxpFile<TxpPayment>, scheme: Scheme): Iterable<string> {
  const { convention, bankAccounts } = scheme;
  return writeCredits(file, {
    routing: (Object.values(bankAccounts)[0] ?? madeUpAccount).routing,
    name: nachaText(convention.name, 23),
    batchDescription: convention.batchDescription ?? 'TAX PAYMNT',
    toEntry: (payment) => [entryOf(payment, scheme), ''],
  });
}

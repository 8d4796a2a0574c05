import { FormatError, nachaText, type OutgoingBatch, type OutgoingEntry } from '@fisc/formats';
import type { PayerBankAccount } from '../items.js';
import { bankOf, checkedTrace, writeOutbound, type OutboundFile } from './originator.js';

export interface DebitEntry extends PayerBankAccount {
  /** 15 digits, by which a return or a change notice will name the entry. */
  readonly traceNumber: string;
  /** Zero for a prenote. */
  readonly amount: bigint;
  readonly prenote?: boolean;
  readonly name: string;
  /** The entry's identification number, of up to 15 characters. */
  readonly reference: string;
  readonly addenda?: string;
}

export interface DebitFile extends OutboundFile {
  readonly entries: Iterable<DebitEntry>;
}

const entriesPerBatch = 10_000;
/** An entry's amount has ten digits, and a batch's offset is one entry. */
const amountLimit = 9_999_999_999n;
const entryClasses = { business: 'CCD', individual: 'PPD' } as const;

function toEntry(debit: DebitEntry): OutgoingEntry {
  const { amount, prenote = false, addenda } = debit;
  const traceNumber = checkedTrace(debit.traceNumber);
  if (prenote ? amount !== 0n : amount <= 0n || amount > amountLimit) {
    const due = prenote ? 'zero, as it is a prenote' : 'from 0.01 to 99,999,999.99';
    throw new FormatError(`The amount of entry ${traceNumber} must be ${due}.`);
  }
  if (!/^[!-~][ -~]{0,16}$/.test(debit.accountNumber)) {
    throw new FormatError(`The account number of entry ${traceNumber} is not 1 to 17 characters.`);
  }
  return {
    transactionCode: (debit.accountType === 'savings' ? 37 : 27) + (prenote ? 1 : 0),
    receivingBank: Number(bankOf(debit.routingNumber, `entry ${traceNumber}`)),
    account: debit.accountNumber,
    amount,
    individualId: nachaText(debit.reference, 15),
    // A bank refuses a blank name, which is all that is left of one in another script.
    name: nachaText(debit.name, 22) || 'TAXPAYER',
    addenda: addenda ? nachaText(addenda, 80) : undefined,
    traceNumber,
  };
}

/** Cuts entries into runs that one batch, and one offset, can hold. */
function* runsOf(debits: readonly DebitEntry[]): Generator<[OutgoingEntry[], bigint]> {
  let [run, total]: [OutgoingEntry[], bigint] = [[], 0n];
  for (const entry of debits.map(toEntry)) {
    if (run.length === entriesPerBatch || total + entry.amount > amountLimit) {
      yield [run, total];
      [run, total] = [[], 0n];
    }
    run.push(entry);
    total += entry.amount;
  }
  if (run.length > 0) yield [run, total];
}

/** Offsets are numbered down from the top, so that each ends its batch and is no debit's number. */
function* offsetTraces(bank: string, debits: readonly DebitEntry[]): Generator<string, never> {
  const taken = new Set(debits.map(({ traceNumber }) => traceNumber));
  if (taken.size < debits.length) throw new FormatError('Two entries have one trace number.');
  for (let sequence = 9_999_999; ; sequence--) {
    if (!taken.has(`${bank}${sequence}`)) yield `${bank}${sequence}`;
  }
}

function* batchesOf({ originator, effectiveDate, entries }: DebitFile): Generator<OutgoingBatch> {
  const { companyId, companyName, offsetAccountNumber: account } = originator;
  const bank = bankOf(originator.bankRoutingNumber, "the agency's bank");
  const debits = [...entries].sort((a, b) => Number(a.traceNumber) - Number(b.traceNumber));
  const traces = offsetTraces(bank, debits);
  let traceNumber = traces.next().value;
  const header = {
    companyName: nachaText(companyName, 16),
    companyId,
    description: 'TAX PAYMNT',
    effectiveDate,
    originatorStatus: '1',
    originatingBank: bank,
  };
  const offset = { transactionCode: 22, receivingBank: Number(bank), individualId: 'OFFSET' };
  for (const [holder, entryClass] of Object.entries(entryClasses)) {
    for (const [run, amount] of runsOf(debits.filter(({ holderType }) => holderType === holder))) {
      const isOffset = account && amount > 0n;
      if (isOffset) {
        run.push({ ...offset, account, amount, name: nachaText(companyName, 22), traceNumber });
        traceNumber = traces.next().value;
      }
      const serviceClass = isOffset ? '200' : '225';
      yield { header: { ...header, serviceClass, entryClass }, entries: run };
    }
  }
}

/**
 * One banking day's debits and prenotes: CCD batches for businesses, and PPD for individuals. An
 * entry that a bank could not take throws a `FormatError` that names its trace number.
 */
export function writeDebitFile(file: DebitFile): Iterable<string> {
  return writeOutbound(file, batchesOf(file));
}

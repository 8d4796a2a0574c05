import { nachaText, writeNacha, type OutgoingBatch, type OutgoingEntry } from '@fisc/formats';
import { madeUpSender } from '../ach/origination.js';
import type { Correction, IsoDate } from '../items.js';

export interface BankAnswerEntry {
  readonly originalTrace: string;
  readonly amount: bigint;
  /** The payer's, as the original gave them. */
  readonly routingNumber: string;
  readonly accountNumber: string;
  readonly name: string;
  readonly prenote?: boolean;
  /** R01 unless it is given. */
  readonly returnCode?: string;
  /** Makes it a change notice, and no return. */
  readonly change?: { readonly code: string; readonly corrected: Correction };
}

export interface BankAnswerFile {
  readonly createdOn: IsoDate;
  /** As HHMM. */
  readonly createdAt?: string;
  readonly modifier?: string;
  readonly origin?: string;
  readonly effectiveDate: IsoDate;
  readonly answers: Iterable<BankAnswerEntry>;
}

const entriesPerBatch = 10_000;

function toEntry(answer: BankAnswerEntry): OutgoingEntry {
  const { originalTrace, change, returnCode = 'R01' } = answer;
  return {
    transactionCode: 26,
    receivingBank: Number(originalTrace.slice(0, 8)),
    account: answer.accountNumber,
    amount: change || answer.prenote ? 0n : answer.amount,
    individualId: '',
    name: nachaText(answer.name, 22),
    answer: { code: returnCode, ...change, originalTrace, originalBank: bankOf(answer) },
  };
}

const bankOf = ({ routingNumber }: BankAnswerEntry): string => routingNumber.slice(0, 8);
const classOf = ({ change }: BankAnswerEntry): string => (change ? 'COR' : 'CCD');

/** The answers keep their order, and a new batch starts wherever the bank or the class changes. */
function* batchesOf({ answers, effectiveDate }: BankAnswerFile): Generator<OutgoingBatch> {
  let batch: { header: OutgoingBatch['header']; entries: OutgoingEntry[] } | undefined;
  for (const answer of answers) {
    const [originatingBank, entryClass] = [bankOf(answer), classOf(answer)];
    const fits =
      batch?.header.originatingBank === originatingBank && batch.header.entryClass === entryClass;
    if (!batch || !fits || batch.entries.length === entriesPerBatch) {
      if (batch) yield batch;
      const header = {
        serviceClass: '225',
        companyName: 'SAMPLE REVENUE',
        companyId: madeUpSender.companyId,
        description: 'TAX PAYMNT',
        originatorStatus: '1',
      };
      batch = { header: { ...header, entryClass, effectiveDate, originatingBank }, entries: [] };
    }
    batch.entries.push(toEntry(answer));
  }
  if (batch) yield batch;
}

/** What a made-up bank sends back about the agency's debits, for samples, the demo and tests. */
export function writeBankAnswers(file: BankAnswerFile): Iterable<string> {
  // Not the hour of a filer's file, so that the two do not share an identity.
  const { createdOn, createdAt = '0630', modifier = 'A', origin = madeUpSender.origin } = file;
  const header = { destination: madeUpSender.origin, originName: madeUpSender.originName };
  return writeNacha({ ...header, origin, createdOn, createdAt, modifier }, batchesOf(file));
}

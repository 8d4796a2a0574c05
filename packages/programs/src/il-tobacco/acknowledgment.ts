import type { Acknowledger, Receipt, Reception } from '../acknowledgments/reception.js';
import type { Envelope, Section, TransmissionFault } from './envelope.js';
import { ack, acr } from './records/answers.js';
import { asterisks, endOfFile } from './records/envelope.js';
import { refusals } from './rules.js';
import { errorPair, type RecordInError, type Submission } from './submission.js';

type Transmission = Pick<Envelope, 'sections' | 'fault'>;

const errorsPerRecord = 50;

/** Past the limit of findings, the cause of a refusal is no longer known. */
const unknownCause = errorPair(0, '013');

/** What the ledger refused, by line. A refusal of the whole file has no line. */
function refusalsByLine({ findings }: Reception): Map<number | null, string> {
  return new Map(
    findings.flatMap(({ code, line }) => {
      const refusal = refusals[code];
      return refusal ? [[line, errorPair(refusal[1], refusal[0])] as const] : [];
    }),
  );
}

function* answerTo(
  submission: Submission,
  { outcome, confirmationNumber }: Pick<Receipt, 'outcome' | 'confirmationNumber'>,
  refusal: string | undefined,
  { receivedDate }: Reception,
): Generator<string> {
  const { accountId: taxpayerId, period, dataType, first, others } = submission;
  const isRejected = outcome === 'rejected';
  const late = isRejected && !submission.isRejected ? [refusal ?? unknownCause] : [];
  const inError: RecordInError[] = [
    { ...first, errors: [...first.errors, ...late] },
    ...others.values(),
  ].filter(({ errors }) => errors.length > 0);
  const acceptance = isRejected ? 'R' : inError.length > 0 ? 'E' : 'A';
  const receipt = isRejected ? {} : { receivedDate, confirmation: confirmationNumber ?? '' };
  yield ack.write({ taxpayerId, period, dataType, acceptance, ...receipt });
  for (const { formType: formInError, sequence, errors } of inError) {
    const pairs = [...new Set(errors)].sort().slice(0, errorsPerRecord);
    yield acr.write({ taxpayerId, period, formInError, acceptance, sequence }) + pairs.join('');
  }
}

/** The fault's words run over the taxpayer's columns and into the period's. */
function rejectionOf({ jobType }: Pick<Section, 'jobType'>, fault: TransmissionFault): string {
  const dataType = /^(TP1X?|DEBIT) *$/.exec(jobType.toUpperCase())?.[1];
  const [taxpayerId, period] = [fault.slice(0, 13), fault.slice(13)];
  return ack.write({ taxpayerId, period, dataType, acceptance: 'T' });
}

function* records(transmission: Transmission, reception: Reception): Generator<string> {
  const { sections } = transmission;
  const isAnothers = reception.findings.some(({ code }) => code === 'partner.transmitter-id');
  const fault = isAnothers ? 'BAD TRANSMISSION' : transmission.fault;
  const receipts = new Map(reception.receipts.map((receipt) => [receipt.line, receipt]));
  const refused = refusalsByLine(reception);
  const noHeader = { transmitterId: ' '.repeat(5), jobType: ' '.repeat(8), submissions: [] };
  for (const section of sections.length > 0 ? sections : [noHeader]) {
    // Not by the header's layout, which would refuse to repeat a faulty one.
    yield `${asterisks}HDR${section.transmitterId}${section.jobType}${reception.isTest ? 'T' : 'P'}`;
    if (fault) yield rejectionOf(section, fault);
    for (const submission of fault ? [] : section.submissions) {
      const receipt = receipts.get(submission.line);
      if (!receipt) throw new Error(`Line ${submission.line} has no receipt.`);
      const refusal = refused.get(submission.line) ?? refused.get(null);
      yield* answerTo(submission, receipt, refusal, reception);
    }
  }
}

function* ackFile(transmission: Transmission, reception: Reception): Generator<string> {
  let recordCount = 0;
  for (const record of records(transmission, reception)) {
    recordCount += 1;
    // What is repeated from the file must stay one byte to a column.
    yield `${record.replace(/[^ -~]/g, '?')}\n`;
  }
  yield `${endOfFile.write({ recordCount })}\n`;
}

export function acknowledger(transmission: Transmission): Acknowledger {
  return (reception) =>
    Promise.resolve([{ name: 'ACK', extension: 'ack', text: ackFile(transmission, reception) }]);
}

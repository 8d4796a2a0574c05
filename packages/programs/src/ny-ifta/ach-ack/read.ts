import { Findings, problemOnLine, quote, type IsoDate, type RecordLine } from '@fisc/formats';
import type { FileConfirmation, Item } from '../../items.js';
import { showDate } from '../../mainframe/field-types.js';
import { overrun, readRecords } from '../../mainframe/read-records.js';
import type { ReadBatch, ReadContext, ReadSummary, Source } from '../../program.js';
import { whyNot } from '../shared/marks.js';
import { fileRules } from '../shared/rules.js';
import { ackFile, acknowledgment } from './layout.js';
import { rules } from './rules.js';

const { fields } = acknowledgment;

function confirmationOf(line: RecordLine): FileConfirmation | undefined {
  const [createdOn, sequence] = [fields.createdOn.read(line), fields.sequence.read(line)];
  const [receivedDate, receivedTime] = [
    fields.receivedDate.read(line),
    fields.receivedTime.read(line),
  ];
  const entryCount = fields.entryCount.read(line);
  if (!createdOn || sequence === null || !receivedDate || !receivedTime || entryCount === null)
    return undefined;
  const isReceived = fields.status.read(line) === '1';
  return {
    format: 'ny-ifta',
    createdOn,
    sequence,
    isReceived,
    entryCount,
    receivedDate,
    receivedTime,
  };
}

function check(
  line: RecordLine,
  confirms: FileConfirmation,
  today: IsoDate,
  findings: Findings,
): void {
  if (confirms.receivedDate > today) {
    const message = `The bank says that it received the file on ${showDate(confirms.receivedDate)}, which is after today. Check its clock.`;
    findings.add(fileRules['creation-date'], fields.receivedDate.problem(line, message));
  }
  if (confirms.isReceived) return;
  const message = `The status is ${quote(fields.status.raw(line))}, and only 1 means that the file came whole. Ask the bank why, and send the same file again.`;
  findings.add(rules['not-received'], fields.status.problem(line, message));
}

export function readAcknowledgment(
  source: Source,
  { today }: ReadContext,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const findings = new Findings();
  let [records, debits] = [0, 0];
  return readRecords(ackFile(), source, {
    findings,
    refuse({ text }) {
      const message = whyNot('ny-ifta-ach-ack', text);
      return message === undefined ? undefined : { rule: fileRules.header, message };
    },
    read(line): Item[] {
      const { number } = line;
      if (++records > 1) {
        const message = 'An acknowledgment is one record. Send each in a file of its own.';
        findings.add(rules['one-record'], problemOnLine(number, message));
        return [];
      }
      const tooLong = overrun(line);
      if (tooLong) findings.add(fileRules['record-length'], problemOnLine(number, tooLong));
      for (const problem of acknowledgment.check(line))
        findings.add(fileRules['control-field'], problem);
      const confirms = confirmationOf(line);
      if (!confirms) return [];
      debits = confirms.entryCount;
      check(line, confirms, today, findings);
      return [
        {
          kind: 'document',
          line: number,
          lastLine: number,
          outcome: 'accepted',
          amount: null,
          confirms,
        },
      ];
    },
    end: () => undefined,
    totals: () => ({ debits }),
  });
}

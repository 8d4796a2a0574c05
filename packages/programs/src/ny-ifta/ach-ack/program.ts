import { inBatches } from '../../batches.js';
import type { Program, SampleOptions } from '../../program.js';
import { layoutTable, type Reference } from '../../reference/reference.js';
import { Random } from '../../samples/random.js';
import { serialsPerDay } from '../ach/serial.js';
import { basicsOf } from '../shared/marks.js';
import { guideOf } from '../shared/reference.js';
import { sampleDate } from '../shared/sample.js';
import { ackFile, acknowledgment } from './layout.js';
import { readAcknowledgment } from './read.js';
import { catalogue } from './rules.js';

function* sample({ seed }: SampleOptions): Generator<string> {
  const random = new Random(seed);
  const receivedTime = new Date(random.below(86_400) * 1000).toISOString().slice(11, 19);
  const dates = { createdOn: sampleDate, receivedDate: sampleDate, receivedTime };
  yield `${acknowledgment.write({ ...dates, sequence: 1, status: '1', entryCount: random.below(serialsPerDay) })}\n`;
}

function reference(): Reference {
  return {
    guide: guideOf('5-C.6'),
    introduction: [
      "The bank's one record that says it has received a file of `ny-ifta-ach`. It is recorded on that outbound file, which shows as unconfirmed until then.",
    ],
    fromTheGuide: [
      "The layout. The date and the sequence number are those of the outbound file's header.",
      'An empty file is acknowledged too. The status 1 means that it came whole.',
    ],
    rulings: [
      'The header date is YYMMDD, as in the header. The sequence number may be padded with zeros or blanks.',
      'Any other status means that the bank could not take the file. Of several acknowledgments, the one with the latest date and time holds.',
      "The record gives a count and no amount. Each debit's amount is set against the bank's in `ny-ifta-epay`.",
      'Debits post at settlement whether or not their file is confirmed.',
    ],
    tables: [layoutTable(acknowledgment)],
  };
}

export const nyIftaAchAck: Program = {
  ...basicsOf('ny-ifta-ach-ack', ackFile),
  name: 'New York IFTA debit acknowledgment',
  description: "The bank's confirmation that a day's file of IFTA debits reached it",
  taxTypes: [],
  catalogue,
  reference,
  read: (source, context) => inBatches(readAcknowledgment(source, context)),
  sample,
  sampleLimit: 1,
};

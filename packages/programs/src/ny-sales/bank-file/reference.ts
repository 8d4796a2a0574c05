import { rejectionLimit } from '../../mainframe/read-records.js';
import type { ReferenceTable } from '../../reference/reference.js';
import type { BankFile } from './bank-file.js';

export const guide = 'New York State Department of Taxation and Finance, RFP 05-09, Exhibit 5-B';

export const pairsInTheGuide =
  'The two files of a pair are accepted or rejected together, and the first waits for the second. A retransmission cites the timestamp of a file that was rejected.';

export const sharedRulings = [
  "The guide prints every process code as `XXXXX`. The codes are a setting, and its defaults are ours, not the agency's. `fisc convert`, which has no settings, tells a record with another code by its shape.",
  'Files meet by the original timestamp if they have one, and otherwise by their own. Two that were created on one day with the same count and amount meet too, and are rejected unless one of those timestamps agrees. Any other file goes on waiting, until staff withdraw it.',
  'The file may be ASCII or EBCDIC, with line breaks or none, and its short records padded to the longest. Fillers may hold anything.',
  `Reading stops after ${rejectionLimit} findings that reject the file. The guide defines no acknowledgment, so the plain one is sent. The compressed reports that go with a file are not read.`,
];

export const gapRuling =
  'A number that an earlier file has used rejects the file. A gap after the last file to post is a warning, since the missing file may have been rejected and be still to come.';

export function defaultCodesTable({ codes }: BankFile): ReferenceTable {
  return {
    title: 'Default record codes',
    note: "These are Fisc's own. Enter the agency's in the setting `recordCodes`.",
    headings: ['Record', 'Code'],
    rows: Object.entries(codes),
  };
}

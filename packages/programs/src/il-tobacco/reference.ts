import { codeTable, layoutTable } from '../reference/reference.js';
import type { Reference, ReferenceTable } from '../reference/reference.js';
import type { RecordLayout } from '@fisc/formats';
import { ack, acr } from './records/answers.js';
import { tobaccoFile } from './records/file.js';
import { lineLabels } from './return-lines.js';
import { samplePercent } from './sample.js';
import { recordsInErrorLimit } from './submission.js';

/** With the numbers by which an ACR record names the fields. */
function numberedTable(layout: RecordLayout): ReferenceTable {
  const { headings, rows, ...table } = layoutTable(layout);
  const numberOf = (index: number): number =>
    layout.list[index]?.name === 'Department use' ? 39 : index + 1;
  return {
    ...table,
    headings: ['Number', ...headings],
    rows: rows.map((row, index) => [`${numberOf(index)}`, ...row]),
  };
}

export function reference(): Reference {
  return {
    guide:
      "the Illinois Department of Revenue's guide to filing tobacco products tax returns electronically",
    introduction: [
      'A file of fixed-width records holds TP-1 returns and TP-1-X amendments, each with its schedules, and authorizations to debit the bank account that a distributor has enrolled. A return posts to a `tobacco` account with its lines and schedules. An amendment replaces it.',
      'Each return and each debit is accepted or rejected alone, so a debit can stand while its return is rejected. The answer is the ACK file, which `fisc ack FILE --program il-tobacco` prints with no database.',
      'Signature codes and licenses are checked against those registered on the account. A return posts without them: with no signature code in force it is answered with advisory 510.',
    ],
    fromTheGuide: [
      'The layouts, the order of the records, and the numbers of the fields.',
      'The ACK and ACR records, the four acceptance codes, and the words for a rejected transmission.',
      'The three-digit error codes, and which of them reject.',
    ],
    rulings: [
      'Records may have their trailing blanks trimmed, and letter case does not matter. Empty lines are passed over and not counted. Records of full length need no line breaks.',
      'On a TP-1-X, fields 40 to 50 lie inside the columns of field 39. The record ID of a debit is 13 nines, and an account ID is eight digits.',
      'A blank amount is zero, and zeros are taken on any return.',
      'The guide prints no arithmetic. Line 10 is 8 plus 9, line 14 is 11 to 13, line 15 is 10 less 14, and line 18 is 16 less 17, never below zero. Line 11 is the total of TP-11, line 12 of TP-12, and line 13 of TP-7 and TP-13. Lines 20 and 21 are checked only if one of 19 to 21 is filled in.',
      `The guide gives no rate, so line 16 is checked only for a period that has one in the settings. The sample is figured at a made-up ${samplePercent}%.`,
      'Line 16 posts as the tax. A credit on line 17 is kept with the return, for staff to transfer.',
      'Column 59 decides whether a return is amended. The guide adds a second original to the first; Fisc rejects it, so that a return sent twice cannot double the tax.',
      'An amendment that marks its period as incorrect posts to the period in columns 34–39, filed or not. The return in the wrong period stands until it is amended.',
      'Where the guide has no code, the ACR gives the nearest, as the table of rules shows. Field 0000 stands for a whole record. A file that has already posted gets R and 630 for each return and debit.',
      'Each schedule of a return has its own sequence numbers. After 99999 they go on from 00001 or 00000. Those of debits may run through the file, or start again after a header or a return.',
      'A TP-13 reason may be in any words. A missing name on another schedule counts as a missing address.',
      "A debit may follow its return with or without a DEBIT header. Its initiation date is taken as the day of settlement, and one that is blank or too soon becomes the first day that is open. Code 605 compares it with the account's returns before it in the file.",
      'In the answer, lines end with a line feed. An ACR record ends after its last error, each being four digits for the field and three for the code. A rejected transmission gets one T record under each header that was read. Returns get confirmation numbers too, but only at intake.',
      `A return gets ACR records for its first ${recordsInErrorLimit.toLocaleString('en-US')} faulty schedule records, and always for the one that rejects it. Reading stops after 100 faults in headers.`,
    ],
    tables: [
      codeTable('Acceptance codes', {
        A: 'Accepted',
        E: 'Accepted, with advisory errors',
        R: 'Rejected: correct it, and send it in a new file',
        T: 'The whole transmission is rejected',
      }),
      { ...codeTable('Lines of the return', lineLabels), headings: ['Line', 'Meaning'] },
      ...tobaccoFile.layouts.map(numberedTable),
      layoutTable(ack),
      { ...layoutTable(acr), note: '46 characters, and then up to 50 errors of seven digits.' },
    ],
  };
}

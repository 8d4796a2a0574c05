import { rejectionLimit } from '../mainframe/read-records.js';
import { layoutTable, type Reference } from '../reference/reference.js';
import { os114File } from './layouts.js';

export function reference(): Reference {
  return {
    guide:
      'Connecticut Department of Revenue Services, OS-114 file layout of April 27, 2006, in New York RFP 05-09, Exhibit 5-B.6',
    introduction: [
      'The processing bank sends sales and use tax returns in batches. Each batch is a header and up to 999 returns, and each record has 4,999 characters. A return posts to the tax type `sales`, with the money that came with it.',
      'Money for an account that is not registered waits in suspense with its return, and both post when it is. A return with no money is rejected instead.',
    ],
    fromTheGuide: ['The two layouts, with their constants and codes.'],
    rulings: [
      "Where a width and its positions differ, the positions hold. The batch amount's sign has one column, and street address 3 ends in column 415.",
      'The example of a line is lost. Its 13 columns are read as the remit amount is: 10 digits, a point and the cents. With no point a line could be dollars or cents, so it is refused. A blank line is zero.',
      `The batch count is of returns alone, and the batch amount is the sum of their remit amounts. If one batch does not balance, nothing in the file posts. Reading stops after ${rejectionLimit} findings that reject it.`,
      'The repeated batch number has 10 columns, so it is compared with the first 10 characters of the number.',
      'ID 1 is typed TID and described as an SSN. Nine digits are taken as a TIN, and are neither reported nor stored in clear. Anything else is the account number. ID 2 is not used.',
      'Each location other than 000 files its own return, and they add up in the one account.',
      "The tax due is line 10. A filer's own interest and penalty are kept as lines, and assess nothing.",
      'No field marks an amendment. A return with tax paid on a prior return (line 11) replaces the earlier one, and any other is an original.',
      'The PLN is the DLN of the money, and returns that share one were paid together. The guide names no method of payment: paper filings are taken as checks, and electronic ones as ACH debits that have settled.',
      'The submitted date is the date received. A refund batch posts like any other, and refunds nothing by itself.',
      'The guide gives no arithmetic and no rate, so both only warn.',
      'The file may be ASCII or EBCDIC, with line breaks or none. The guide defines no acknowledgment, so the plain one is sent.',
    ],
    tables: os114File.layouts.map(layoutTable),
  };
}

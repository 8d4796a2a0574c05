import type { Reference } from '../reference/reference.js';

export function reference(): Reference {
  return {
    guide: 'Texas Comptroller, IFTA mapping of transaction set 813 (October 2018)',
    introduction: [
      "An X12 813, version 4010. Each transaction set is one carrier's form 56-101 for a quarter in which it did not operate. It posts as a return of no tax, to the `ifta` account that has the taxpayer number in BTI10.",
      "A set may also pay by ACH debit, give a new mailing address, or cancel the license. All three take effect when its return posts, and not otherwise. The last two show in the account's history.",
      'A 997 answers for the syntax. The plain acknowledgment gives confirmation numbers and findings. The guide has no error codes of its own.',
    ],
    fromTheGuide: [
      'The map and its codes, calendar quarters, the three segments of a payment, their equal amounts, and the 30 days.',
    ],
    rulings: [
      'BTI14 `CO` replaces the return that is filed for the quarter, whatever tax that had. A set with neither BTI13 nor BTI14 is an original.',
      "With TIA 5824 `Y`, N3 and N4 become the account's address. With `N`, or no such segment, the address stays as it is.",
      'A cancellation closes the account. Its balance stands, and a debit that is scheduled still settles. A closed account takes no correction until staff reopen it.',
      'A license is canceled only with its last return. If its date is after the quarter, or a later quarter is filed, the account stays open and the acknowledgment says why.',
      'Where the number has no `ifta` account, but a quarterly `motor-fuel` one, the filing goes there.',
      'A fault in the payment that is not one of syntax leaves the return standing. The 30 days count from the day that the file is received. A settlement date that has passed takes the first day that it can.',
      "`RD8` may be in DTM05, as in the standard and the guide's example, or in DTM06, as in its table. Its example of a BPR has lost separators: the date is BPR16.",
      'The segments between ST and SE may come in any order, but N3, N4 and PER follow their N1. An amount may have fewer than four digits. PER05 may be left out with the extension.',
      'An interchange is a test if either ISA02 or ISA15 says so.',
    ],
    tables: [],
  };
}

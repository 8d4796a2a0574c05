import type { Transaction } from '../worksheet/worksheet.js';

const ctq = `
  == Administrative
  CTQ1   CCNA        R     3  a/n
  CTQ2   TXNUM       R    22  a/n
  CTQ3   D/TSENT     R    12  a/n  <date-time>
  CTQ4   TXTYP       R     1  a    B: Telephone Number Inquiry; D: Appointment Scheduling
  CTQ5   TXACT       R     1  a    K: Cancel Selection
  CTQ6   PON         R    16  a/n
  CTQ7   CC          C     4  a/n
           outside: It is required of a payphone service provider (PSP).

  == Confirmation number, if TXTYP = D
  CTQ8   INQRES NBR  C    10  a/n
           required
           outside: An order that is already issued needs a supplement.

  == Telephone numbers, if TXTYP = B
  CTQ9   APPRD       N    12  a/n
  CTQ10  SELNUM      C     2  n    1-9
           required
  * numbers, SELNUM times
  CTQ11  TNRES*      C    12  a/n  <telephone>
           required
           outside: No order may have been issued for the number.

  == Miscellaneous
  CTQ12  RESID       N    17  a/n
`;

const ctr = `
  == Administrative
  CTR1   CCNA      R     3  a/n
  CTR2   TXNUM     R    22  a/n
  CTR3   D/TSENT   R    12  a/n  <date-time>
  CTR4   TXTYP     R     1  a    B: Telephone Number Inquiry; D: Appointment Scheduling
  CTR5   TXACT     R     1  a    K: Cancel Selection
  CTR6   PON       R    16  a/n
  CTR7   RESPONSE  R     1  a/n  G: Good; B: Bad; M: Mixed
  CTR8   CC        C     4  a    <text>
           outside: It is required of a payphone service provider (PSP).

  == Numbers not canceled, only if RESPONSE = M
  CTR9   QNCNUM    C     2  n    1-8
  * numbers, QNCNUM times
  CTR10  NCTN*     C    12  a/n  <telephone>
           required

  == Errors, only if RESPONSE = B,M
  CTR11  ERRNUM    C     2  n    1-99
  * errors, ERRNUM times
  CTR12  ERRCODE*  C    14  a/n  <error-code>
  CTR13  ERRMSG*   C   255  a/n
`;

export const cancellation: Transaction = {
  name: 'Number or appointment cancellation',
  worksheets: [
    { code: 'CTQ', title: 'Cancel transaction query', table: ctq },
    { code: 'CTR', title: 'Cancel transaction response', table: ctr },
  ],
};

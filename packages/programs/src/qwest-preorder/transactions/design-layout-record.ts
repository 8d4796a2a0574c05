import type { Transaction } from '../worksheet/worksheet.js';

const dlrq = `
  == Administrative
  DLRQ1   CCNA       R     3  a/n
  DLRQ2   ACNA       R     3  a/n
  DLRQ3   TXNUM      R    22  a/n
  DLRQ4   D/TSENT    R    12  a/n  <date-time>
  DLRQ5   TXTYP      R     1  a    L: DLR
  DLRQ6   TXACT      R     1  a    A: New Inquiry
  DLRQ7   SCATEG     R     1  a/n  L: DLR

  == Circuit
  DLRQ8   CKTFORMAT  R     1  a/n  S: Serial; T: Telephone; C: Carrier; M: Message Trunk
  DLRQ9   SERNUMCKT  C    27  a/n  <serial-circuit>
            required if CKTFORMAT = S
  DLRQ10  TELNUMCKT  C    30  a/n  <telephone-circuit>
            required if CKTFORMAT = T
  DLRQ11  CARFACCKT  C    36  a/n  <carrier-circuit>
            required if CKTFORMAT = C
  DLRQ12  MSGTRKCKT  C    48  a/n  <trunk-circuit>
            required if CKTFORMAT = M
`;

const dlrr = `
  == Administrative
  DLRR1   CCNA       R     3  a/n
  DLRR2   ACNA       R     3  a/n
  DLRR3   TXNUM      R    22  a/n
  DLRR4   D/TSENT    R    12  a/n  <date-time>
  DLRR5   TXTYP      R     1  a    L: DLR
  DLRR6   TXACT      R     1  a    A: New Inquiry
  DLRR7   RESPONSE   R     1  a/n  G: Good; B: Bad
  DLRR8   SCATEG     R     1  a/n  L: DLR

  == Design layout, only if RESPONSE = G
  DLRR9   CKTFORMAT  C     1  a/n  S: Serial; T: Telephone; C: Carrier; M: Message Trunk
  DLRR10  SERNUMCKT  C    27  a/n  <serial-circuit>
            required if CKTFORMAT = S
  DLRR11  TELNUMCKT  C    30  a/n  <telephone-circuit>
            required if CKTFORMAT = T
  DLRR12  CARFACCKT  C    36  a/n  <carrier-circuit>
            required if CKTFORMAT = C
  DLRR13  MSGTRKCKT  C    48  a/n  <trunk-circuit>
            required if CKTFORMAT = M
  * headers
  DLRR14  DLRHDR*    C    80  a/n
  DLRR15  NUMDLRDTL  C     4  n
  * details, NUMDLRDTL times
  DLRR16  DLRDTL*    C    80  a/n

  == Errors, only if RESPONSE = B
  DLRR17  ERRNUM     C     2  n
  * errors, ERRNUM times
  DLRR18  ERRCODE*   C    14  a/n  <error-code>
  DLRR19  ERRMSG*    C   255  a/n
`;

export const designLayoutRecord: Transaction = {
  name: 'Design layout record',
  worksheets: [
    { code: 'DLRQ', title: 'Design layout record query', table: dlrq },
    { code: 'DLRR', title: 'Design layout record response', table: dlrr },
  ],
};

import type { Transaction } from '../worksheet/worksheet.js';
import { csrr } from './customer-service-response.js';

const csrq = `
  == Administrative
  CSRQ1   CCNA         R     3  a/n
  CSRQ2   CC           C     4  a/n
            outside: It is required of a payphone service provider (PSP).
  CSRQ3   TXNUM        R    22  a/n
  CSRQ4   D/TSENT      R    12  a/n  <date-time>
  CSRQ5   TXTYP        R     1  a    E: CSR
  CSRQ6   TXACT        R     1  a    A: Full, base size; B: Full, larger; C: Partial, base size;
                                     D: Partial, larger
  CSRQ7   USOCDESCIND  O     1  a    Y: Yes
  CSRQ8   RTNMETH      R     1  a    L: E-mail; F: Electronic file; N: Normal
            expect RTNMETH = N if TXACT = A,C

  == Authorization
  CSRQ9   AGAUTH       C     1  a    Y: Authorization on File; N: No Authorization
            outside: It must be Y unless the sender owns the record.
  CSRQ10  AUTHNM       O    25  a/n
  CSRQ11  DATED        C     8  n    <date>
            outside: It is required unless the sender owns the record.

  == Customer
  CSRQ12  AFT          O     1  a    <address-format>
  CSRQ13  SAPR         O     5  a/n
  CSRQ14  SANO         C     8  a/n
            required if SAPR or SASF
            required if SERVIND = T and CSRQ37
            outside: For a circuit, it is required if the primary location has one.
  CSRQ15  SASF         C     4  a/n
            outside: It is required if the address on record has one.
  CSRQ16  SASD         O    10  a/n  <direction>
  CSRQ17  SASN         C    50  a/n
            required if CSRQ37 or CSRQ38
            required if SASD or SATH or SASS
            outside: The address must match the record's.
  CSRQ18  SATH         O    10  a/n
  CSRQ19  SASS         O     4  a/n  <direction>
  CSRQ20  LD1          N     4  a/n
  CSRQ21  LV1          N    10  a/n
  CSRQ22  LD2          N     4  a/n
  CSRQ23  LV2          N    10  a/n
  CSRQ24  LD3          N     4  a/n
  CSRQ25  LV3          N    10  a/n
  CSRQ29  AHN          N     8  n
  CSRQ30  ROUTE        N     3  a/n
  CSRQ31  BOX          N    12  a/n
  CSRQ32  AAI          N   100  a/n
  CSRQ33  CITY         C    25  a/n
            required if CSRQ37 or CSRQ38
  CSRQ34  STATE        C     2  a
            required if CSRQ37 or CSRQ38
  CSRQ35  ZIP          N     5  n
  CSRQ36  EMAIL        C   255  a/n
            required if RTNMETH = L
  CSRQ37  WTN          C    12  a/n  <telephone>
            required if SERVIND = T and TXACT = A,B
  CSRQ38  ECCKT        C    20  a/n
            required if SERVIND = N and TXACT = A,B
            unused unless SERVIND = N and TXACT = A,B
  CSRQ39  SERVIND      R     1  a    T: Telephone Number; N: Non-Telephone Number
            outside: It must be T for ISDN.
  CSRQ40  REFNUM       C     4  n
            outside: It is a REFNUM from an earlier response with several matches.
  CSRQ41  CUSTNAME     C    50  a/n
            required if TXACT = A,B or CSRQ37
            outside: The name must match the record's.

  == Partial record by circuit, only if TXACT = C,D and SERVIND = N
  CSRQ42  AFT          O     1  a    <address-format>
  CSRQ43  SAPR         O     5  a/n
  CSRQ44  SANO         C     8  a/n
            required if not CSRQ37 or SAPR or SASF
  CSRQ45  SASF         C     4  a/n
            outside: It is required if the address on record has one.
  CSRQ46  SASD         O    10  a/n  <direction>
  CSRQ47  SASN         C    50  a/n
            required if not CSRQ37
            required if SASD or SATH or SASS
            outside: The address must match the primary location's.
  CSRQ48  SATH         O    10  a/n
  CSRQ49  SASS         O     4  a/n  <direction>
  CSRQ50  LD1          N     4  a/n
  CSRQ51  LV1          N    10  a/n
  CSRQ52  LD2          N     4  a/n
  CSRQ53  LV2          N    10  a/n
  CSRQ54  LD3          N     4  a/n
  CSRQ55  LV3          N    10  a/n
  CSRQ59  AHN          N     8  n
  CSRQ60  ROUTE        N     3  a/n
  CSRQ61  BOX          N    12  a/n
  CSRQ62  AAI          N   100  a/n
  CSRQ63  CITY         C    25  a/n
            required if not CSRQ37
  CSRQ64  STATE        C     2  a
            required if not CSRQ37
  CSRQ65  ZIP          N     5  n
  CSRQ66  ECCKT        C    20  a/n
            required
  CSRQ67  CUSTNAME     C    50  a/n
            required if not CSRQ37
            outside: The name must match the subscriber's.

  == Partial record by number, only if TXACT = C,D and SERVIND = T
  CSRQ68  QNR          C     2  n    1-30
            required
            prohibited if CSRQ66
  * numbers, QNR times
  CSRQ69  WTN*         C    12  a/n
            required
  CSRQ70  CUSTNAME*    C    50  a/n
            required if WTN
            outside: The name must match the record's: for Centrex the line's, by region.
  CSRQ71  AFT*         O     1  a    <address-format>
  CSRQ72  SAPR*        O     5  a/n
  CSRQ73  SANO*        C     8  a/n
            required if WTN or SAPR or SASF
  CSRQ74  SASF*        C     4  a/n
            outside: It is required if the address on record has one.
  CSRQ75  SASD*        O    10  a/n  <direction>
  CSRQ76  SASN*        C    50  a/n
            required if WTN
            required if SASD or SATH or SASS
            outside: The address must match the record's: for Centrex the line's, by region.
  CSRQ77  SATH*        O    10  a/n
  CSRQ78  SASS*        O     4  a/n  <direction>
  CSRQ79  LD1*         N     4  a/n
  CSRQ80  LV1*         N    10  a/n
  CSRQ81  LD2*         N     4  a/n
  CSRQ82  LV2*         N    10  a/n
  CSRQ83  LD3*         N     4  a/n
  CSRQ84  LV3*         N    10  a/n
  CSRQ88  AHN*         N     8  n
  CSRQ89  ROUTE*       N     3  a/n
  CSRQ90  BOX*         N    12  a/n
  CSRQ91  AAI*         N   100  a/n
  CSRQ92  CITY*        C    25  a/n
            required if WTN
  CSRQ93  STATE*       C     2  a
            required if WTN
  CSRQ94  ZIP*         N     5  n

  == Miscellaneous
  CSRQ95  RESID        N    17  a/n
  CSRQ96  EAN          N    20  a/n
  CSRQ97  EATN         N    10  n
  CSRQ98  LNUM         N     5  n
`;

export const customerServiceRecord: Transaction = {
  name: 'Customer service record',
  worksheets: [
    { code: 'CSRQ', title: 'Customer service record query', table: csrq },
    { code: 'CSRR', title: 'Customer service record response', table: csrr },
  ],
};

import type { Transaction } from '../worksheet/worksheet.js';

const lq = `
  == Administrative
  LQ1   CCNA          R     3  a/n
  LQ2   TXNUM         R    22  a/n
  LQ3   D/TSENT       R    12  a/n  <date-time>
  LQ4   TXTYP         R     1  a    T: Listing for Telephone Number
  LQ5   TXACT         R     1  a    A: New Inquiry; B: Multi Match Query
  LQ6   CC            R     4  a/n

  == Query
  LQ7   LTN           R    12  a/n  <telephone>
  LQ8   AGAUTH        R     1  a    Y: Authorization on File; N: No Authorization
  LQ9   DATED         R     8  a    <date>
  LQ10  AUTHNM        R    25  a/n
  LQ11  REC TYPE      C     1  a    M: Main Listing; O: Additional Listing;
                                    S: Special Services Listing; T: Additional Main Listing;
                                    P: Provisional Listing
          required if TXACT = B
  LQ12  DIRIDL        C     6  a/n
          required if TXACT = B
  LQ13  NAME CONTROL  C    10  a/n
          required if TXACT = B
  LQ14  REF           C     3  n
          required if TXACT = B
  LQ15  REGION        C     1  a    E: Eastern; C: Central; W: Western
          required if TXACT = B
  LQ16  FCC           C     2  a
          required if TXACT = B
`;

const lr = `
  == Administrative
  LR1   CCNA              R     3  a/n
  LR2   TXNUM             R    22  a/n
  LR3   D/TSENT           R    12  a/n  <date-time>
  LR4   TXTYP             R     1  a    T: Listing for Telephone Number
  LR5   TXACT             R     1  a    A: New Inquiry
  LR6   CC                R     4  a/n
  LR7   RESPONSE          R     1  a    G: Good; M: Multiple; B: Bad

  == Exact match, if RESPONSE = G
  LR8   LTN               R    12  n    <telephone>
  LR9   SCD               R     8  a/n  <date>
  LR10  ACT               N     1  a
  LR11  TOS               O     4  a/n
  LR12  DIRNAME           O    35  a/n
  LR13  DIRIDL            O     6  a/n
  LR14  NAME CONTROL      O    10  a/n
  LR15  REF               O     3  n
  LR16  AGAUTH            R     1  a    Y: Authorization on File; N: No Authorization
  LR17  DATED             R     8  a/n  <date>
  LR18  AUTHNM            R    25  a/n

  == Listing
  LR19  SERVADR           O   255  a/n
  LR20  DELIVERY ADDRESS  O   255  a/n
  LR21  DIRQTYA           O     5  n
  LR22  ALI               O     3  a/n
  LR23  RTY               O     3  a
  LR24  LTY               O     1  n
  LR25  TOA               O     2  a
  LR26  DOI               O     1  n
  LR27  TMKT              O     1  a    O: Omit from Telemarketing
  LR28  BRO               O     1  a    B: Business section only; R: Residential section only
  LR29  PROF              O     1  a    Y: Professional Indicator
  LR30  NSTN              O    20  a/n
  LR31  LISTNM            O   255  a/n
  LR32  PLA               O    80  a/n
  LR33  OMTN              O     1  a    O: Omit
  LR34  NOSL              O     1  a    Y: Place NOSL symbol in Directory
  LR35  ADI               O     1  a    O: Omit in DA and directory
  LR36  LISTADR           O   255  a/n
  LR37  STYC              O     2  a    SL: Straight Line; SH: Straight Line Header;
                                        SI: Straight Line Indent; CI: Caption Indent
  LR38  SO                O     1  a    A: File after; F: File first

  == Multiple matches, if RESPONSE = M
  LR39  MATCHQTY          C     5  n
          required
  LR40  LTN               C    12  a    <telephone>
          required
  * matches, MATCHQTY times
  LR41  REC TYPE*         C     1  a    M: Main Listing; O: Additional Listing;
                                        S: Special Services Listing; T: Additional Main Listing;
                                        P: Provisional
          required
  LR42  DIRNAME*          C    35  a/n
          required
  LR43  DIRIDL*           C     6  a/n
          required
  LR44  NAME CONTROL*     C    10  a/n
          required
  LR45  REF*              C     3  n
          required
  LR46  ALI*              C     3  a/n
          required
  LR47  STYC*             C     2  a
          required
  LR48  TMF CODE*         C     4  a/n
          required
  LR49  REGION*           C     1  a    E: Eastern; C: Central; W: Western
          required
  LR50  FCC*              C     2  a
          required

  == Errors, only if RESPONSE = B
  LR51  ERRNUM            C     2  n
  * errors, ERRNUM times
  LR52  ERRCODE*          C    14  a/n  <error-code>
  LR53  ERRMSG*           C   255  a/n
`;

export const listingsReconciliation: Transaction = {
  name: 'Listings reconciliation',
  worksheets: [
    { code: 'LQ', title: 'Listing query', table: lq },
    { code: 'LR', title: 'Listing response', table: lr },
  ],
};

import type { Transaction } from '../worksheet/worksheet.js';

const saq = `
  == Administrative
  SAQ1   CCNA      R     3  a/n
  SAQ2   TXNUM     R    22  a/n
  SAQ3   D/TSENT   R    12  a/n  <date-time>
  SAQ4   TXTYP     R     1  a    C: Service & Feature Availability
  SAQ5   TXACT     R     1  a    A: New Inquiry
  SAQ6   INFOTYPE  R     1  a    M: Multi; S: Single
  SAQ7   CC        N     4  a/n

  == Switch
  SAQ8   LSO       R     6  n    <prefix>
           outside: It must be a prefix of the switch, and for INFOTYPE M its primary one.
  SAQ9   TOS       R     4  a/n  <bare-service-type>
  SAQ10  FETAVA    O     5  a/n

  == Address
  SAQ11  AFT       N     1  a
  SAQ12  SAPR      N     6  a/n
  SAQ13  SANO      N    10  a/n
  SAQ14  SASF      N     4  a/n
  SAQ15  SASD      N     2  a
  SAQ16  SASN      N    60  a/n
  SAQ17  SATH      N     7  a/n
  SAQ18  SASS      N     2  a/n
  SAQ19  LD1       N     4  a/n
  SAQ20  LV1       N    10  a/n
  SAQ21  LD2       N     4  a/n
  SAQ22  LV2       N    10  a/n
  SAQ23  LD3       N     4  a/n
  SAQ24  LV3       N    10  a/n
  SAQ25  AAI       N   100  a/n
  SAQ26  CITY      N    32  a/n
  SAQ27  STATE     C     2  a/n  <state>
           required if INFOTYPE = S
  SAQ28  ZIP       N    10  n

  == Miscellaneous
  SAQ29  RESID     N    17  a/n
  SAQ30  WTN       N    12  a/n
  SAQ31  LST       N    11  a/n
  SAQ32  NC        N     4  a/n
  SAQ33  NCI       N    12  a/n
  SAQ34  SECNCI    N    12  a/n
`;

const sar = `
  == Administrative
  SAR1   CCNA        R     3  a/n
  SAR2   TXNUM       R    22  a/n
  SAR3   D/TSENT     R    12  a/n  <date-time>
  SAR4   TXTYP       R     1  a    C: Service & Feature Availability
  SAR5   TXACT       R     1  a    A: New Inquiry
  SAR6   INFOTYPE    R     1  a    M: Multi; S: Single
  SAR7   RESPONSE    R     1  a/n  G: Good; B: Bad
  SAR8   CC          N     4  a/n
  SAR9   TOS         N     4  a/n

  == Switch
  SAR10  LSO         R     6  n    <prefix>

  == Features, if RESPONSE = G and INFOTYPE = S
  SAR11  FEATNUM     C     5  n
           required
  * features, FEATNUM times
  SAR12  STATE*      C     2  a/n  <state>
           required
  SAR13  FEATURE*    C     5  a/n
  SAR14  FEATMOD*    O     5  a/n
  SAR15  SUPPORTED*  O     1  a    U: Unknown; Y: Yes
  SAR16  RRATE*      O     9  a/n  <rate>
  SAR17  NRATE*      O     9  a/n  <rate>
  SAR18  FEATDESC*   O   150  a/n
  SAR19  RDISC*      O     7  a/n  <percentage>
  SAR20  NDISC*      O     7  a/n  <percentage>

  == Carriers, if RESPONSE = G and INFOTYPE = S
  SAR21  CARRNUM     C     5  n
           required
  * carriers, CARRNUM times
  SAR22  CIC*        O     4  a/n
  SAR23  CARRNAME*   O    30  a/n
  SAR24  LATACODE*   O     1  a/n  0: Intra LATA; 1: Inter LATA; 2: Intra & Inter LATA
  SAR25  LPICLIS     N     4  n

  == Switches, if RESPONSE = G and INFOTYPE = M
  SAR26  SWITCHNUM   C     2  n
           required
  * switches, SWITCHNUM times
  SAR27  SWTYPE*     O     8  a/n
  SAR28  NPANXXNUM*  C     2  n
  ** prefixes, NPANXXNUM times
  SAR29  NPANXX**    O     6  n

  == Errors, only if RESPONSE = B
  SAR30  ERRNUM      C     2  n
  * errors, ERRNUM times
  SAR31  ERRCODE*    C    14  a/n  <error-code>
  SAR32  ERRMSG*     C   255  a/n

  == Miscellaneous
  SAR33  ALTLSO      N     6  n
  SAR34  AVD         N    10  a/n
  SAR35  FRESP       N     1  a
  SAR36  LPICLIS     N     4  n
  SAR37  IPICLIS     N     4  n
  SAR38  RESID       N    17  a/n
  SAR39  RESPC       N     3  n
  SAR40  RESPD       N    80  a/n
  SAR41  FETAVA      N     1  a
`;

export const serviceAvailability: Transaction = {
  name: 'Service availability',
  worksheets: [
    { code: 'SAQ', title: 'Service availability query', table: saq },
    { code: 'SAR', title: 'Service availability response', table: sar },
  ],
};

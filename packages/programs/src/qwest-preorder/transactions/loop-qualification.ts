import type { Transaction } from '../worksheet/worksheet.js';

const lqq = `
  == Administrative
  LQQ1   CCNA          R     3  a/n
  LQQ2   TXNUM         R    22  a/n
  LQQ3   D/TSENT       R    12  a/n  <date-time>
  LQQ4   TXTYP         R     1  a    H: Loop Qualification Query
  LQQ5   TXACT         R     1  a    A: New Inquiry
  LQQ6   CC            C     4  a/n
           outside: It is required of a payphone service provider (PSP).

  == Query
  LQQ7   TNADDRCKTIND  R     1  a/n  T: TN; A: Address
  LQQ8   MS            R     1  a/n  A: Resale; B: Unbundled
           outside: It is A for a Qwest DSL query, and B for any other.
  LQQ9   TOS           C     4  a/n  <dsl-service-type>
           required if MS = A
           prohibited if MS = B
  LQQ10  NC            C     4  a/n  LXR-
           required if NCI and MS = B
           prohibited if MS = A
           only if NCI
  LQQ11  NCI           C    12  a/n  02QB9.00A; 02QB9.01A; 02QB9.00C; 02QB9.01C
           required if NC and MS = B
           prohibited if MS = A
           only if NC
  LQQ12  SMC           N     2  a/n

  == Unbundled ADSL
  LQQ16  QLR           O     2  n    1-99
           unused unless MS = B
  LQQ17  QUALEXIST     O     1  a    Y: Qualify existing telephone numbers;
                                     N: Do not qualify existing telephone numbers
           unused unless MS = B
  LQQ18  DSLSEV        O     1  a    A: ADSL
           unused unless MS = B

  == By address, if TNADDRCKTIND = A
  LQQ19  AFT           O     1  a/n  <address-format>
  LQQ20  SAPR          O     5  a/n
  LQQ21  SANO          C     8  a/n
           required if SAPR or SASF
           required if SASN and not SASN starts @
  LQQ22  SASF          O     4  a/n
           only if SANO
  LQQ23  SASD          O     2  a/n  <direction>
  LQQ24  SASN          C    50  a/n
           required
           expect not ROUTE and not BOX if not SASN starts @
  LQQ25  SATH          O    10  a/n
  LQQ26  SASS          O     4  a/n  <direction>
  LQQ27  AHN           C     8  a/n
           required if not SANO
           only if SASN starts @
           prohibited if SANO
  LQQ28  ROUTE         O     3  a/n
  LQQ29  BOX           O    12  a/n
  LQQ30  LD1           C     4  a/n  APT; LOT; RM; SLIP; UNIT; SUIT
           required if LV1
           only if LV1
  LQQ31  LV1           C    10  a/n
           required if LD1
           only if LD1
  LQQ32  LD2           C     4  a/n  FLR
           required if LV2
           only if LV2
  LQQ33  LV2           C    10  a/n
           required if LD2
           only if LD2
  LQQ34  LD3           C     4  a/n  BLDG; WNG; PIER
           required if LV3
           only if LV3
  LQQ35  LV3           C    10  a/n
           required if LD3
           only if LD3
  LQQ36  CITY          C    25  a/n
           required
  LQQ37  STATE         C     2  a/n  <state>
           required
  LQQ38  ZIP           C     5  n
           required if not CALA
  LQQ39  CALA          C     4  a    <cala>
           required if not ZIP
           outside: It is also required if the ZIP code lies in several CALAs.

  == By number, if TNADDRCKTIND = T
  LQQ40  WTN           C    12  a/n  <telephone>
           required
  LQQ41  ZIP           C     5  n
           required if not CALA and MS = B and (NC or DSLSEV)
  LQQ42  CALA          C     4  a    <cala>
           required if not ZIP and MS = B and (NC or DSLSEV)
           outside: It is also required if the ZIP code lies in several CALAs.
`;

const lqr = `
  == Administrative
  LQR1   CCNA           R     3  a/n
  LQR2   TXNUM          R    22  a/n
  LQR3   D/TSENT        R    12  a/n  <date-time>
  LQR4   TXTYP          R     1  a    H: Loop Qualification Query
  LQR5   TXACT          R     1  a    A: New Inquiry
  LQR6   RESPONSE       R     1  a/n  G: Good; B: Bad
  LQR7   CC             C     4  a/n
           outside: It is required of a payphone service provider (PSP).

  == Address, only if RESPONSE = G
  LQR8   AFT            N     1  a/n
  LQR9   SAPR           C     5  a/n
  LQR10  SANO           C     8  a/n
  LQR11  SASF           C     4  a/n
  LQR12  SASD           C     2  a/n
  LQR13  SASN           C    50  a/n
  LQR14  SATH           C    10  a/n
  LQR15  SASS           C     4  a/n
  LQR16  LD1            C     4  a/n
  LQR17  LV1            C    10  a/n
  LQR18  LD2            C     4  a/n
  LQR19  LV2            C    10  a/n
  LQR20  LD3            C     4  a/n
  LQR21  LV3            C    10  a/n
  LQR22  CITY           C    25  a/n
  LQR23  STATE          C     2  a/n
  LQR24  ZIP            C     5  n

  == Circuits, only if RESPONSE = G
  LQR25  ECCKTQ         C     2  n    1-99
  * circuits, ECCKTQ times
  LQR26  ECCKTNUM*      C     2  n
           expect ECCKTNUM <= ECCKTQ if ECCKTQ
  LQR27  NPANXX*        C     6  n
  LQR28  WTN*           C    12  a/n
  LQR29  ECCKT*         C    24  a/n

  == Qualification, only if RESPONSE = G
  LQR30  LOOPSTAT*      C     1  a/n  A: Facilities Qualified; B: Facilities Not Qualified;
                                      C: Construction Job Required; D: Bona Fide Request Required;
                                      E: Conditioning Required; F: Not Qualified due to Length;
                                      G: Not Qualified due to Pair Gain;
                                      H: Not Qualified due to DSSC;
                                      J: Not Qualified due to Disturber; K: Work Order in Progress;
                                      U: Undetermined
           outside: The section answers only a query for unbundled ADSL or Qwest DSL.
  LQR31  LOOPQUALMESG*  C  1024  a/n
  LQR32  LPAC*          C     5  a/n  QDSL; UADSL
  LQR33  LSA*           N    50  a/n

  == Loop level data, only if RESPONSE = G and not LPAC = UADSL
  LQR34  SMC*           N     2  a/n
  LQR35  AVD*           N    12  a/n
  LQR36  LST*           C    11  a/n
  LQR37  PGPRES*        C     1  a    A: Actual; B: Estimated
  LQR38  DLCTYPE*       N    20  a/n
  LQR39  DSSCP*         N     1  a/n
  LQR40  ELL*           C    11  a/n
  LQR41  ILD*           N     6  a/n
  LQR42  TC*            N     6  a/n
  LQR43  WCN*           N    25  a/n
  LQR44  RSUIND*        C     1  a    Y
  LQR45  LLT*           C     1  a/n  A: Actual; E: Estimated
  LQR46  LL*            C    11  a/n
  LQR47  LLGQ*          C     1  n    0-5
  ** gauges, LLGQ times
  LQR48  LLG**          C    14  a/n  <gauge>
  LQR49  LCQ*           C     2  n
  ** loadCoils, LCQ times
  LQR50  LCT**          C     5  a/n
           required
  LQR51  LCL**          N    11  a/n
  LQR52  BTQ*           C     2  n
  ** bridgeTaps
  LQR53  BTL**          N    11  a/n
  LQR54  BTLEN**        N    11  a/n
  LQR55  F1DT*          N     1  a
  LQR56  F1DL*          N     1  a
  LQR57  F2DT*          N     1  a
  LQR58  F2DL*          N     1  a
  LQR59  F1LPCP*        C     1  a    A: Coaxial; B: Copper; C: Fiber; Y: PG; Z: UDC
  LQR60  F2LPCP*        C     1  a    A: Coaxial; B: Copper; C: Fiber; Y: PG; Z: UDC

  == Errors, only if RESPONSE = B
  LQR61  ERRNUM         C     2  n
  * errors, ERRNUM times
  LQR62  ERRCODE*       C    14  a/n  <error-code>
  LQR63  ERRMESG*       C   255  a/n

  == Miscellaneous
  LQR64  RESID          N    17  a/n
  LQR65  RESPC          N     3  a/n
  LQR66  RESPD          N    80  a/n
`;

export const loopQualification: Transaction = {
  name: 'Loop qualification',
  worksheets: [
    { code: 'LQQ', title: 'Loop qualification query', table: lqq },
    { code: 'LQR', title: 'Loop qualification response', table: lqr },
  ],
};

import type { Transaction } from '../worksheet/worksheet.js';

const rldq = `
  == Administrative
  RLDQ1    CCNA          R     3  a/n
  RLDQ2    TXNUM         R    22  a/n
  RLDQ3    D/TSENT       R    12  a/n  <date-time>
  RLDQ4    TXTYP         R     1  a/n  R: Raw Loop Data Query
  RLDQ5    TXACT         R     1  a/n  A: New Inquiry

  == Query
  RLDQ6    TNADDRCKTIND  R     1  a/n  T: TN; A: Address
  RLDQ6a   ASGNIND       C     1  a/n  A: Assigned; U: Unassigned
             required if TNADDRCKTIND = A
  RLDQ7    WTNQ          C     2  n    1-24
             required if TNADDRCKTIND = T
  * numbers, WTNQ times
  RLDQ8    WTNNUM*       C     2  n
             required if TNADDRCKTIND = T
             expect WTNNUM <= WTNQ if WTNQ
  RLDQ9    WTN*          C    12  a/n  <telephone>
             required if TNADDRCKTIND = T

  == Address
  RLDQ9a   AFT           O     1  a/n  <address-format>
  RLDQ10   SAPR          O     5  a/n
  RLDQ11   SANO          C     8  a/n
             required if TNADDRCKTIND = A and not AHN
             required if SAPR or SASF
  RLDQ12   SASF          O     4  a/n
  RLDQ13   SASD          O     2  a/n  <direction>
  RLDQ14   SASN          C    50  a/n
             required if TNADDRCKTIND = A
             required if SASD or SATH or SASS
  RLDQ15   SATH          O    10  a/n
  RLDQ16   SASS          O     4  a/n  <direction>
  RLDQ16a  LD1           C     4  a/n  APT; LOT; RM; SLIP; UNIT; SUIT
             required if LV1
             only if LV1
  RLDQ16b  LV1           C    10  a/n
             required if LD1
             only if LD1
  RLDQ16c  LD2           C     4  a/n  FLR
             required if LV2
             only if LV2
  RLDQ16d  LV2           C    10  a/n
             required if LD2
             only if LD2
  RLDQ16e  LD3           C     4  a/n  BLDG; WNG; PIER
             required if LV3
             only if LV3
  RLDQ16f  LV3           C    10  a/n
             required if LD3
             only if LD3
  RLDQ20   AHN           C     8  a/n
             required if TNADDRCKTIND = A and not SANO
             only if SASN starts @
             prohibited if SANO
  RLDQ21   ROUTE         O     3  a/n
  RLDQ22   BOX           O    12  a/n
  RLDQ23   CITY          C    25  a/n
             required if TNADDRCKTIND = A
  RLDQ24   STATE         C     2  a/n
             required if TNADDRCKTIND = A
  RLDQ25   ZIP           C     5  n
             required if TNADDRCKTIND = A and not CALA
  RLDQ26   CALA          C     4  a/n  <cala>
             required if TNADDRCKTIND = A and not ZIP
`;

const rldr = `
  == Administrative
  RLDR1    CCNA                      R     3  a/n
  RLDR2    TXNUM                     R    22  a/n
  RLDR3    D/TSENT                   R    12  a/n  <date-time>
  RLDR4    TXTYP                     R     1  a/n  R: Raw Loop Data
  RLDR5    TXACT                     R     1  a/n  A: New Inquiry
  RLDR6    RESPONSE                  R     1  a/n  G: Good; B: Bad

  == Loops, only if RESPONSE = G
  RLDR7    ECCKTQ                    R     2  n
  * circuits, ECCKTQ times
  RLDR8    ECCKTNUM*                 R     2  n
             expect ECCKTNUM <= ECCKTQ
  RLDR8a   ECCKT*                    R    60  a/n
  RLDR9    WTN*                      R    12  a/n
  RLDR9a   AFT*                      N     1  a/n
  RLDR10   SAPR*                     O     5  a/n
  RLDR11   SANO*                     O    12  a/n
  RLDR12   SASF*                     O     4  a/n
  RLDR13   SASD*                     O     2  a/n  <direction>
  RLDR14   SASN*                     O    50  a/n
             outside: For an unassigned loop, the address repeats the query's.
  RLDR15   SATH*                     O    10  a/n
  RLDR16   SASS*                     O     4  a/n  <direction>
  RLDR16a  LD1*                      C     4  a/n  APT; LOT; RM; SLIP; UNIT; SUIT
             required if LV1
             only if LV1
  RLDR16b  LV1*                      C    10  a/n
             required if LD1
             only if LD1
  RLDR16c  LD2*                      C     4  a/n  FLR
             required if LV2
             only if LV2
  RLDR16d  LV2*                      C    10  a/n
             required if LD2
             only if LD2
  RLDR16e  LD3*                      C     4  a/n  BLDG; WNG; PIER
             required if LV3
             only if LV3
  RLDR16f  LV3*                      C    10  a/n
             required if LD3
             only if LD3
  RLDR22   CITY*                     O    32  a/n
  RLDR23   STATE*                    O     2  a/n
  RLDR24   ZIP*                      O    10  a/n
  RLDR25   WCCLI*                    O     8  a/n
  RLDR26   MLTDIST*                  O    10  n
  RLDR26a  LOOPSTAT*                 O     4  a/n  CNF: Connected facility; CT: Connected through;
                                                   PCF: Partially connected; RWKG: Remote working;
                                                   WKG: Working
  RLDR27   SEGMENTQTY*               O     2  n    1-99
  ** segments, SEGMENTQTY times
  RLDR28   SEGMENTNUM**              C     2  a/n  1-99
             required if SEGMENTQTY
  RLDR29   TERMINAL_ID**             O    50  a/n
  RLDR30   BRIDGE_TAP_OFFSET_DESC**  O   150  a/n
  RLDR31   MAKE_UP_DESC**            O   400  a/n
  RLDR32   CABLE_NAME**              O    10  a/n
  RLDR33   PAIR_GAIN_TYPE**          O     9  a/n
  RLDR34   PAIR_NUMBER**             O     4  n
  RLDR35   LOADPTAMT**               O     2  n
  RLDR36   LCT**                     O     5  a/n

  == Errors, only if RESPONSE = B
  RLDR37   ERRNUM                    C     2  n
  * errors, ERRNUM times
  RLDR38   ERRCODE*                  C    14  a/n  <error-code>
  RLDR39   ERRMSG*                   C   255  a/n
`;

export const rawLoop: Transaction = {
  name: 'Raw loop data',
  worksheets: [
    { code: 'RLDQ', title: 'Raw loop data query', table: rldq },
    { code: 'RLDR', title: 'Raw loop data response', table: rldr },
  ],
};

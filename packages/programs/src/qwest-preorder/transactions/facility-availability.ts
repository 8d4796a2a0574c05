import type { Transaction } from '../worksheet/worksheet.js';

const faq = `
  == Administrative
  FAQ1    CCNA          R     3  a/n
  FAQ2    CC            C     4  a/n
            outside: It is required of a payphone service provider (PSP).
  FAQ3    TXNUM         R    22  a/n
  FAQ4    D/TSENT       R    12  a/n  <date-time>
  FAQ5    TXTYP         R     1  a    H: Facility Availability
  FAQ6    TXACT         R     1  a    A: New Inquiry
  FAQ7    SCATEG        R     1  a/n  P: POTS, PAL; D: Design Service; H: Hi Capacity; I: ISDN;
                                      U: Unbundled Loop
  FAQ8    QLR           R     2  n    0-99
            expect QLR > 0 if SCATEG = P,D,H,I
            expect QLR = 0 if SCATEG = U

  == Private line or frame relay, if SCATEG = H,D
  FAQ9    CS            C     5  a/n
            required
  FAQ10   SERCD         C     2  a
            required
  FAQ11   USOC          C     5  a/n
            required
  FAQ12   MUXLOC        O     8  a/n

  == Search
  FAQ13   TNADDRCKTIND  R     1  a/n  T: TN; A: Address; C: Circuit ID
            expect TNADDRCKTIND = A if SCATEG = I,H,D
            expect TNADDRCKTIND = A,T if SCATEG = P
  FAQ14   WTN           C    12  a/n  <telephone>
            required if TNADDRCKTIND = T
            outside: The number must be working at the address.
  FAQ15   NUMPT         R     2  n    1-2
            expect NUMPT = 1 if SCATEG = P,U,I
  * locations, NUMPT times
  FAQ15a  AFT*          O     1  a/n  <address-format>
  FAQ16   SAPR*         O     5  a/n
  FAQ17   SANO*         C     8  a/n
            required if SAPR or SASF
            required if SASN and not SASN starts @
            prohibited if AHN or ROUTE or BOX
  FAQ18   SASF*         O     4  a/n
  FAQ19   SASD*         O     2  a    <direction>
  FAQ20   SASN*         C    50  a/n
            required if TNADDRCKTIND = A
            required if SASD or SATH or SASS
            expect AHN or ROUTE if SASN starts @ and (BOX or LD1 or LD2 or LD3)
            outside: The address must have been validated as an exact match.
  FAQ21   SATH*         O    10  a/n
  FAQ22   SASS*         O     4  a/n  <direction>
  FAQ22a  LD1*          C     4  a/n  APT; LOT; RM; SLIP; UNIT; SUIT
            required if LV1
            only if LV1
  FAQ22b  LV1*          C    10  a/n
            required if LD1
            only if LD1
  FAQ22c  LD2*          C     4  a/n  FLR
            required if LV2
            only if LV2
  FAQ22d  LV2*          C    10  a/n
            required if LD2
            only if LD2
  FAQ22e  LD3*          C     4  a/n  BLDG; WNG; PIER
            required if LV3
            only if LV3
  FAQ22f  LV3*          C    10  a/n
            required if LD3
            only if LD3
  FAQ26   AHN*          C     8  a/n
            only if SASN starts @
            prohibited if SANO
  FAQ27   ROUTE*        O     3  a/n
            prohibited if SCATEG = I,U
            prohibited if SANO
  FAQ28   BOX*          O    12  a/n
            prohibited if SCATEG = I,U
            prohibited if SANO
  FAQ29   AAI*          N   100  a/n
  FAQ30   CITY*         C    25  a/n
            required if TNADDRCKTIND = A
  FAQ31   STATE*        C     2  a/n
            required if TNADDRCKTIND = A
  FAQ32   ZIP*          C     5  n
            required if not CALA
  FAQ33   CALA*         C     4  a    <cala>
            required if not ZIP
            outside: It is also required if the ZIP code lies in several CALAs.
  FAQ34   LSO*          C     6  n    <prefix>
            required if SCATEG = P,I or (SCATEG = U and TNADDRCKTIND = C)
            unused unless SCATEG = P,I or (SCATEG = U and TNADDRCKTIND = C)
  FAQ35   LOOPCHAR      C     1  a    L: Loaded; N: Non-loaded; D: Does not matter
            required if SCATEG = U
  FAQ36   ECCKT         C    20  a/n
            required if SCATEG = U and TNADDRCKTIND = C
            unused unless SCATEG = U and TNADDRCKTIND = C

  == Connecting facility
  FAQ37   FACDES        O     5  a/n
            unused unless SCATEG = H,D
  FAQ38   FACTYP        C     6  a/n
            required if FACDES
  FAQ39   CHAN          C     2  n    1-28
            required if FACDES
            outside: A DS1 has only channels 1 to 24.
  FAQ40   LOCA          C    11  a/n
            required if FACDES
  FAQ41   LOCZ          C    11  a/n
            required if FACDES
`;

const far = `
  == Administrative
  FAR1   CCNA         R     3  a/n
  FAR2   CC           C     4  a/n
           outside: It is required of a payphone service provider (PSP).
  FAR3   TXNUM        R    22  a/n
  FAR4   D/TSENT      R    12  a/n  <date-time>
  FAR5   TXTYP        R     1  a    H: Facility Availability
  FAR6   TXACT        R     1  a    A: New Inquiry
  FAR7   RESPONSE     R     1  a/n  G: Good; B: Bad
  FAR8   SCATEG       R     1  a/n  P: POTS, PAL; D: Design Service; H: Hi Capacity; I: ISDN;
                                    U: Unbundled Loop
  FAR9   QLR          R     2  n    0-99

  == POTS, only if RESPONSE = G and SCATEG = P
  FAR10  WLINUM       C     2  n    0-99
           required
  * lines, up to QLR times
  FAR11  LINESTAT*    C     1  a/n  A: Available; H: Held Order; S: Available
  FAR12  DSIND*       C     1  a/n  Y: Yes; N: No
  FAR13  REMARK*      C   255  a/n
  FAR14  PRDNOTNUM    C     3  n    0-999
           required
  * unsupportedProducts, PRDNOTNUM times
  FAR15  PRDNOTSUPP*  C   100  a/n  Message Waiting Indicator - Visual not supported;
                                    Dual Service not supported; Caller ID not supported

  == Pending orders, only if RESPONSE = G and SCATEG = P
  FAR16  PENDNUM      C     2  n
  * pendingOrders, PENDNUM times
  FAR17  PDORDERDTP*  O     2  a    C: Change; N: New; T: Outside Move; D: Disconnect; F: From;
                                    R: Record Changes
  FAR18  ORDNUM*      O     8  a/n
  FAR19  PDORDERDD*   O     8  a/n  <date>

  == Private line or frame relay, only if RESPONSE = G and SCATEG = D,H
  FAR20  LOCANFACS    C     2  n
           outside: It is required if the query had location A and no connecting facility.
  FAR21  LOCARMKS     C   255  a/n
           outside: It is required if the query had location A and no connecting facility.
  FAR22  LOCZNFACS    C     2  n
           outside: It is required if the query had location Z.
  FAR23  LOCZRMKS     C   255  a/n
           outside: It is required if the query had location Z.
  FAR24  MUXST        C     1  a    Y: MUX Available; N: MUX Not Available
           outside: It is required if the query had a MUXLOC.
  FAR25  CFAST        C    12  a    CFA OK; CFA CONFLICT
           outside: It is required if the query had a connecting facility.

  == ISDN, only if RESPONSE = G and SCATEG = I
  FAR26  ISDNFLAG     C     1  a/n  Y: ISDN Capable; N: Not ISDN Capable
           required
  FAR27  SN56FLAG     C     1  a/n  Y: Switched Net 56 Capable; N: Not Switched Net 56 Capable
           required
  FAR28  CC64FLAG     C     1  a/n  Y: 64kbps Clear Channel Capable;
                                    N: Not 64kbps Clear Channel Capable
           required
  FAR29  X75FLAG      C     1  a/n  Y: X.75 Capable; N: Not X.75 Capable
           required
  FAR30  DESCNUM      C     2  n
           required
  * descriptions, DESCNUM times
  FAR31  LINESNUM*    O     2  n
  FAR32  DESC*        O   500  a/n

  == Unbundled loop, only if RESPONSE = G and SCATEG = U
  FAR33  LINENUM      C     2  n
  * loops, LINENUM times
  FAR34  ECCKT*       O    20  a/n
  FAR35  SERVON*      O    20  a/n
  FAR36  LOAD*        O    15  a/n
  FAR37  MOVE*        O    60  a/n

  == Errors, only if RESPONSE = B
  FAR38  ERRNUM       C     2  n
  * errors, ERRNUM times
  FAR39  ERRCODE*     C    14  a/n  <error-code>
  FAR40  ERRMSG*      C   255  a/n
`;

export const facilityAvailability: Transaction = {
  name: 'Facility availability',
  worksheets: [
    { code: 'FAQ', title: 'Facility availability query', table: faq },
    { code: 'FAR', title: 'Facility availability response', table: far },
  ],
};

import type { Transaction } from '../worksheet/worksheet.js';

const tnaq = `
  == Administrative
  TNAQ1    CCNA     R     3  a/n
  TNAQ2    TXNUM    R    22  a/n
  TNAQ3    D/TSENT  R    12  a/n  <date-time>
  TNAQ4    TXTYP    R     1  a    B: Telephone Number Inquiry
  TNAQ5    TXACT    R     1  a    A: New Inquiry
  TNAQ6    CC       C     4  a/n
             outside: It is required of a payphone service provider (PSP).
  TNAQ7    TOS      N     4  a/n
  TNAQ8    PON      R    16  a/n
  TNAQ9    RESID    N    17  a/n

  == Address
  TNAQ10   CAI      N   120  a/n
  TNAQ11   AFT      O     1  a    <address-format>
  TNAQ12   SAPR     O     4  a/n
  TNAQ13   SANO     C     8  a/n
             required if not AHN
             required if SAPR or SASF
             unused if AHN
  TNAQ14   SASF     O     4  a/n
             unused unless SANO
  TNAQ15   SASD     O     2  a    <direction>
  TNAQ16   SASN     R    50  a/n
             outside: The address must have been validated.
  TNAQ17   SATH     O    10  a/n
  TNAQ18   SASS     O     4  a/n  <direction>
  TNAQ22   LD1      C     4  a/n  APT; LOT; RM; SLIP; UNIT; SUIT
             required if LV1
             only if LV1
  TNAQ23   LV1      C    10  a/n
             required if LD1
             only if LD1
  TNAQ24   LD2      C     4  a/n  FLR
             required if LV2
             only if LV2
  TNAQ25   LV2      C    10  a/n
             required if LD2
             only if LD2
  TNAQ26   LD3      C     4  a/n  BLDG; WNG; PIER
             required if LV3
             only if LV3
  TNAQ27   LV3      C    10  a/n
             required if LD3
             only if LD3
  TNAQ28   AHN      C     8  n
             required if not SANO
  TNAQ29   ROUTE    O     3  a/n
  TNAQ30   BOX      O    12  a/n
  TNAQ31   AAI      N   100  a/n
  TNAQ32   CITY     R    25  a/n
  TNAQ33   STATE    R     2  a
  TNAQ34   ZIP      C     5  a/n
             required if not CALA
  TNAQ35   CALA     C     4  a    <cala>
             required if not ZIP
             outside: It is also required if the ZIP code lies in several CALAs.
  TNAQ36   HUNT     N     1  n

  == Numbers wanted
  TNAQ37   SCATEG   R     1  a/n  P: POTS; B: Basic PAL; S: Smart PAL
  TNAQ38   SITEID   R     8  a/n  <site>
             outside: It comes from an address validation.
  TNAQ39   TTA      R    10  a/n  <terminating-area>
             outside: It comes from an address validation.
  TNAQ40   LSO      N     6  a/n
  TNAQ41   LST      N    11  a/n
  TNAQ42   NPA      C     3  n
             required if NXX
             unused if NTNUM
  TNAQ42a  NXX      C     3  n
             unused if NTNUM or EWORD is <long-word>
  TNAQ42b  NTNUM    C    12  a/n  <telephone>
             prohibited if ECATEG or EWORD or CBLOCK
  TNAQ43   TNTYPE   R     1  a/n  N: Random Number
  TNAQ44   QNR      R     1  n    1-9
             expect QNR <= 3 if EASNUM = Y
             expect QNR <= 5 if CBLOCK = Y
  TNAQ44a  CBLOCK   C     1  a    Y: Yes
             prohibited if EASNUM = Y or NTNUM
  TNAQ44b  EASNUM   C     1  a    Y: Yes
             required if ECATEG or EWORD
  TNAQ44c  ECATEG   C     2  a/n  1-10
             required if EASNUM = Y and not EWORD
             prohibited if NTNUM or EWORD or CBLOCK
  TNAQ44d  EWORD    C     7  a/n  <easy-word>
             required if EASNUM = Y and not ECATEG
             prohibited if NTNUM or ECATEG or CBLOCK
  TNAQ44e  EJUST    C     1  a    R: right; L: left
             required if EWORD
             unused unless EWORD
`;

const tnar = `
  == Administrative
  TNAR1    CCNA        R     3  a/n
  TNAR2    TXNUM       R    22  a/n
  TNAR3    D/TSENT     R    12  a/n  <date-time>
  TNAR4    TXTYP       R     1  a    B: Telephone Number Inquiry
  TNAR5    TXACT       R     1  a    R: Reservation
  TNAR6    PON         R    16  a/n
  TNAR7    RESPONSE    R     1  a/n  G: Good; B: Bad; M: Mixed
  TNAR8    CC          C     4  a/n
             outside: It is required of a payphone service provider (PSP).
  TNAR9    HNTRES      N     1  a
  TNAR10   RESID       N    17  a/n
  TNAR11   RESPC       N     3  n
  TNAR12   RESPD       N    80  a/n

  == Availability
  TNAR13   SCATEG      C     1  a/n  P: POTS; B: Basic PAL; S: Smart PAL
  TNAR14   SITEID      R     8  a/n  <site>
  TNAR15   TTA         R    10  a/n  <terminating-area>
  TNAR16   REQNUM      C     6  n
             outside: It is required if the query named a prefix.
  TNAR17   LST         N    11  a/n
  TNAR18   TNTYPE      R     1  a/n  N: Random Number

  == Numbers, only if RESPONSE = G,M
  TNAR19   TNCOUNT     C     2  n    1-9
  * numbers, TNCOUNT times
  TNAR20   TNRES*      C    12  a/n  <telephone>
  TNAR20a  CUSTOMIND*  C     1  a    Y: Yes
             only if TNRES

  == Errors
  TNAR21   ERRNUM      C     2  n    1-99
  * errors, ERRNUM times
  TNAR22   ERRCODE*    C    14  a/n  <error-code>
  TNAR23   ERRMSG*     C   255  a/n
`;

const tnsq = `
  == Administrative
  TNSQ1  CCNA     R     3  a/n
  TNSQ2  TXNUM    R    22  a/n
  TNSQ3  D/TSENT  R    12  a/n  <date-time>
  TNSQ4  TXTYP    R     1  a    B: Telephone Number Inquiry
  TNSQ5  TXACT    R     1  a    E: Selection
  TNSQ6  PON      R    16  a/n
  TNSQ7  CC       C     4  a/n
           outside: It is required of a payphone service provider (PSP).

  == Selected numbers
  TNSQ8  SNR      C     1  n    0-9
  * numbers, SNR times
  TNSQ9  SELNUM*  C    12  a/n  <telephone>
           required if SNR > 0
`;

const tnsr = `
  == Administrative
  TNSR1   CCNA      R     3  a/n
  TNSR2   TXNUM     R    22  a/n
  TNSR3   D/TSENT   R    12  a/n  <date-time>
  TNSR4   TXTYP     R     1  a    B: Telephone Number Inquiry
  TNSR5   TXACT     R     1  a    C: Confirmation of Selection or Reservation
  TNSR6   PON       R    16  a/n
  TNSR7   RESPONSE  R     1  a/n  G: Good; B: Bad; M: Mixed
            outside: A sound order must follow in time, or the numbers are released.
  TNSR8   CC        C     4  a/n
            outside: It is required of a payphone service provider (PSP).
  TNSR9   CAI       N   120  a/n
  TNSR10  AFT       N     1  a/n
  TNSR11  SAPR      N     4  a/n
  TNSR12  SANO      N     8  a/n
  TNSR13  SASF      N     4  a/n
  TNSR14  SASD      N     2  a
  TNSR15  SASN      N    50  a/n
  TNSR16  SATH      N    10  a/n
  TNSR17  SASS      N     4  a/n
  TNSR18  LD1       N     4  a/n
  TNSR19  LV1       N    10  a/n
  TNSR20  LD2       N     4  a/n
  TNSR21  LV2       N    10  a/n
  TNSR22  LD3       N     4  a/n
  TNSR23  LV3       N    10  a/n
  TNSR24  AAI       N    60  a/n
  TNSR25  CITY      N    32  a/n
  TNSR26  STATE     N     2  a
  TNSR27  ZIP       N     5  a/n

  == Numbers not selected, only if RESPONSE = M
  TNSR28  QNSNUM    C     2  n    1-8
  * numbers, QNSNUM times
  TNSR29  NSTN*     O    12  a/n  <telephone>

  == Errors, only if RESPONSE = B,M
  TNSR30  ERRNUM    C     2  n    1-99
  * errors, ERRNUM times
  TNSR31  ERRCODE*  C    14  a/n  <error-code>
  TNSR32  ERRMSG*   C   255  a/n
`;

export const numberAssignment: Transaction = {
  name: 'Telephone number assignment',
  worksheets: [
    { code: 'TNAQ', title: 'Telephone number availability query', table: tnaq },
    { code: 'TNAR', title: 'Telephone number availability response', table: tnar },
    { code: 'TNSQ', title: 'Telephone number select query', table: tnsq },
    { code: 'TNSR', title: 'Telephone number select response', table: tnsr },
  ],
};

import type { Transaction } from '../worksheet/worksheet.js';

const aaq = `
  == Administrative
  AAQ1   CCNA         R     3  a/n
  AAQ2   TXNUM        R    22  a/n
  AAQ3   D/TSENT      R    12  a/n  <date-time>
  AAQ4   TXTYP        R     1  a    U: Unbundled loop; D: Other products
  AAQ5   TXACT        R     1  a    A: New Inquiry
  AAQ6   PON          R    16  a/n
  AAQ7   APPTACT      R     1  a    N: New
  AAQ8   CC           C     4  a/n
           outside: It is required of a payphone service provider (PSP).

  == Subscriber
  AAQ9   TOS          R     4  a/n  <service-type>
           expect TOS starts 1,2,3 if TXTYP = U
           outside: The order's request type must allow a reservation.

  == Appointment request
  AAQ10  APPRD        O     8  a/n  <date>
           expect APPRD <= D/TSENT + 345 days

  == Address
  AAQ11  AFT          N     1  a/n
  AAQ12  SAPR         N     6  a/n
  AAQ13  SANO         N    10  a/n
  AAQ14  SASF         N     4  a/n
  AAQ15  SASD         N     2  a
  AAQ16  SASN         N    60  a/n
  AAQ17  SATH         N     7  a/n
  AAQ18  SASS         N     2  a/n
  AAQ19  LD1          N     4  a
  AAQ20  LV1          N    10  a/n
  AAQ21  LD2          N     4  a
  AAQ22  LV2          N    10  a/n
  AAQ23  LD3          N     4  a
  AAQ24  LV3          N    10  a/n
  AAQ25  CITY         N    32  a/n
  AAQ26  STATE        N     2  a
  AAQ27  ZIP          N    12  a/n
  AAQ28  AAI          N    60  a/n

  == Telephone number
  AAQ29  REQNUM       R     2  n    1-99
           outside: It is the WLINUM of a facility availability response.
  AAQ30  JACKNUM      O     2  n    1-99
  AAQ31  USOCNUM      O     2  n    0-99
  * usocs, USOCNUM times
  AAQ32  OTHERUSOCS*  O     5  a/n
  AAQ33  WTN          R    12  a/n  <telephone-or-prefix>
           outside: It must be a number on the work order that follows.

  == Miscellaneous
  AAQ34  RESID        N    17  a/n
  AAQ35  LSO          N     6  n
  AAQ36  LST          N    11  a/n
  AAQ37  NCI          N     5  a/n
  AAQ38  CS           N     5  a/n
  AAQ39  QNR          N     4  n
  AAQ40  FETAVA       N    25  a/n
  AAQ41  NC           C     4  a/n  LX--; LX-; LX-N; LXR-; AD--; AD-; ADU-; HC--; HCD-; HCE-; HCF-;
                                    HCG-; HCJ-; HCZ-; HF--; HFC-
           required if TXTYP = U
  AAQ42  SECNCI       N    12  a/n
`;

const aar = `
  == Administrative
  AAR1   CCNA        R     3  a/n
  AAR2   CC          C     4  a/n
           outside: It is required of a payphone service provider (PSP).
  AAR3   TXNUM       R    22  a/n
  AAR4   D/TSENT     R    12  a/n  <date-time>
  AAR5   TXTYP       R     1  a    U: Unbundled loop; D: Other products
  AAR6   TXACT       R     1  a    R: Reservation
  AAR7   PON         R    16  a/n
  AAR8   RESPONSE    R     1  a/n  G: Good; B: Bad
  AAR9   APPTACT     R     1  a    N: New
  AAR10  NONPREM     R     4  n    0-9999
  AAR11  PREM        R     4  n    0-9999
  AAR12  TOTAL       R     4  n    0-9999
           expect TOTAL = NONPREM + PREM

  == Availability, only if RESPONSE = G
  AAR13  NUMSLOTS    C     2  n    0-99
  * slots, NUMSLOTS times
  AAR14  AVAILIND*   C     1  a/n  Y: Available
  AAR15  APPTSLOT*   C    19  a/n  <slot>
           expect APPTSLOT is <slot-with-end> if PREM > 0
           expect not APPTSLOT is <slot-with-end> if PREM = 0

  == Confirmation, only if RESPONSE = G
  AAR16  INQRES NBR  C    10  a/n
           required if section
           outside: The confirmation is returned if a slot could be reserved.
  AAR17  COMPDATE    C     8  a/n  <date>
           required if section
  AAR18  COMPTIME    C     4  a/n  <time>
           required if section
  AAR19  ABTIME      C     9  a/n  <time-span>
           required if section and PREM > 0
           only if PREM > 0

  == Errors, only if RESPONSE = B
  AAR20  ERRNUM      C     2  n    1-99
  * errors, ERRNUM times
  AAR21  ERRCODE*    C    14  a/n  <error-code>
  AAR22  ERRMSG*     C   255  a/n

  == Miscellaneous
  AAR23  DSIND       N     1  a
  AAR24  APPRES      N    12  a/n
  AAR25  RESPC       N     3  n
  AAR26  RESPD       N    80  a/n
`;

const asq = `
  == Administrative
  ASQ1   CCNA      R     3  a/n
  ASQ2   TXNUM     R    22  a/n
  ASQ3   D/TSENT   C    12  a/n  <date-time>
           outside: The query must arrive within 24 business hours of the AAR.
  ASQ4   TXTYP     R     1  a    U: Unbundled loop; D: Other products
  ASQ5   TXACT     R     1  a    E: Selection
  ASQ6   PON       R    16  a/n
  ASQ7   CC        C     4  a/n
           outside: It is required of a payphone service provider (PSP).
  ASQ8   TOS       N     4  a/n

  == Selection
  ASQ9   APPRD     O     8  a/n  <date>
  ASQ10  COMPTIME  C     4  n    <time>
           required if not ABTIME
  ASQ11  ABTIME    C     9  a/n  <time-span>
           outside: It is required if the AAR's PREM is above zero, and has no use otherwise.
`;

const asr = `
  == Administrative
  ASR1   CCNA        R     3  a/n
  ASR2   TXNUM       R    22  a/n
  ASR3   D/TSENT     R    12  a/n  <date-time>
  ASR4   TXTYP       R     1  a    U: Unbundled loop; D: Other products
  ASR5   TXACT       R     1  a    C: Confirmation of Selection or Reservation
  ASR6   PON         R    16  a/n
  ASR7   RESPONSE    R     1  a/n  G: Good; B: Bad
  ASR8   CC          C     4  a/n
           outside: It is required of a payphone service provider (PSP).

  == Confirmation, only if RESPONSE = G
  ASR9   INQRES NBR  O    10  a/n
           outside: A sound order must follow in time, or the appointment lapses.
  ASR10  COMPDATE    O     8  a/n  <date>
  ASR11  COMPTIME    C     4  a/n  <time>
  ASR12  ABTIME      C     9  a/n  <time-span>
           outside: It is returned if the AAR's PREM is above zero.

  == Errors, only if RESPONSE = B
  ASR13  ERRNUM      C     2  n    1-99
  * errors, ERRNUM times
  ASR14  ERRCODE*    C    14  a/n  <error-code>
  ASR15  ERRMSG*     C   255  a/n
`;

export const appointmentReservation: Transaction = {
  name: 'Appointment reservation',
  worksheets: [
    { code: 'AAQ', title: 'Appointment availability query', table: aaq },
    { code: 'AAR', title: 'Appointment availability response', table: aar },
    { code: 'ASQ', title: 'Appointment selection query', table: asq },
    { code: 'ASR', title: 'Appointment selection response', table: asr },
  ],
};

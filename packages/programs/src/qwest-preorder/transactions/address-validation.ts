import type { Transaction } from '../worksheet/worksheet.js';

const avq = `
  == Administrative
  AVQ1   CCNA       R     3  a/n
  AVQ2   TXNUM      R    22  a/n
  AVQ3   D/TSENT    R    12  a/n  <date-time>
  AVQ4   TXTYP      R     1  a    A: Address Validation
  AVQ5   TXACT      R     1  a    A: New Inquiry
  AVQ6   SEARCHTYP  R     1  a/n  T: TN; A: Address
  AVQ7   CC         C     4  a/n
           outside: It is required of a payphone service provider (PSP).

  == Address
  AVQ8   CAI        N   120  a/n
  AVQ9   AFT        O     1  a/n  <address-format>
  AVQ10  SAPR       O     5  a/n
  AVQ11  SANO       C     8  a/n
           required if SAPR or SASF
           required if SASN and not SASN starts @
           prohibited if ROUTE
  AVQ12  SASF       C     4  a/n
           only if SANO
  AVQ13  SASD       O     2  a    <direction>
  AVQ14  SASN       C    50  a/n
           required if SEARCHTYP = A or SASD or SATH or SASS
           expect AHN or ROUTE or LNAME if SASN starts @ and (LD1 or LD2 or LD3)
           outside: In PREMIS, each region has its own way of writing a street.
  AVQ15  SATH       O    10  a/n
  AVQ16  SASS       O     4  a/n  <direction>
  AVQ17  LD1        C     4  a/n  APT; LOT; RM; SLIP; UNIT; SUIT
           required if LV1
           only if LV1
  AVQ18  LV1        C    10  a/n
           required if LD1
           only if LD1
  AVQ19  LD2        C     4  a/n  FLR
           required if LV2
           only if LV2
  AVQ20  LV2        C    10  a/n
           required if LD2
           only if LD2
  AVQ21  LD3        C     4  a/n  BLDG; WNG; PIER
           required if LV3
           only if LV3
  AVQ22  LV3        C    10  a/n
           required if LD3
           only if LD3
  AVQ26  AHN        C     8  a/n  <house-number>
           only if SASN starts @
  AVQ27  ROUTE      O     3  a/n
           prohibited if SANO
  AVQ28  BOX        C    12  a/n
           only if ROUTE
  AVQ29  LNAME      C   100  a/n
           expect LNAME is <listed-name> if AHN = X
  AVQ30  AAI        N   100  a/n

  == City and state
  AVQ31  CITY       C    25  a/n
           required if SEARCHTYP = A
  AVQ32  STATE      C     2  a
           required if SEARCHTYP = A
  AVQ33  ZIP        C     5  a/n
           required if not CALA
  AVQ34  CALA       C     4  a    <cala>
           required if not ZIP
           outside: It is also required if the ZIP code lies in several CALAs.

  == Telephone number
  AVQ35  WTN        C    12  a/n  <telephone>
           required if SEARCHTYP = T
  AVQ36  RESID      N    17  a/n
  AVQ37  QNR        N     4  a/n
`;

const avr = `
  == Administrative
  AVR1    CCNA          R     3  a/n
  AVR2    TXNUM         R    22  a/n
  AVR3    D/TSENT       R    12  a/n  <date-time>
  AVR4    TXTYP         R     1  a    A: Address Validation
  AVR5    TXACT         R     1  a    A: New Inquiry
  AVR6    CC            C     4  a/n
            outside: It is required of a payphone service provider (PSP).

  == Address match
  AVR7    ADDRES        R     1  a    A: Exact Match; B: No Match or Error; C: Near Match;
                                      D: Multiple Match; E: Multiple CALA
            outside: A near match answers only a search by address, and a multiple match only one by number.

  == Exact match, only if ADDRES = A
  AVR7a   WTNQ          C     2  n    0-99
            required
  * numbers, WTNQ times
  AVR7b   WTN*          C    12  a/n
            required
  AVR7c   WTNSTAT*      C     8  a/n
            required
  AVR7d   LNAME*        C   100  a/n
            outside: It is shown only where the query had a listed name and a house number of X.
  AVR8    CAI           N   120  a/n
  AVR9    AFT           N     1  a/n
  AVR10   SAPR          O     5  a/n
  AVR11   SANO          C     8  a/n
            required if SASN and not SASN starts @
  AVR12   SANOR         N    17  a/n
  AVR13   SASF          O     4  a/n
  AVR14   SASD          O     2  a    <direction>
  AVR15   SASN          C    50  a/n
            required
  AVR16   SATH          O    10  a/n
  AVR17   SASS          O     4  a/n  <direction>
  AVR18   LD1           C     4  a/n  APT; LOT; RM; SLIP; UNIT; SUIT
            required if LV1
            only if LV1
  AVR19   LV1           C    10  a/n
            required if LD1
            only if LD1
  AVR20   LD2           C     4  a/n  FLR
            required if LV2
            only if LV2
  AVR21   LV2           C    10  a/n
            required if LD2
            only if LD2
  AVR22   LD3           C     4  a/n  BLDG; WNG; PIER
            required if LV3
            only if LV3
  AVR23   LV3           C    10  a/n
            required if LD3
            only if LD3
  AVR27   AHN           C     8  a/n
            outside: It is returned for an address that Qwest holds as unnumbered.
  AVR28   ROUTE         O     3  a/n
  AVR29   BOX           O    12  a/n
  AVR30   AAI           N   100  a/n
  AVR31   CITY          C    25  a/n
            required
  AVR32   STATE         C     2  a
            required
  AVR33   ZIP           C     5  a/n
            required
  AVR34   CALA          C     4  a    <cala>
            required
  AVR35   LALOC         N    35  a/n
  AVR37   SAGMESS       C   255  a/n
            outside: It is returned for an address found only in the street address guide.

  == Switch types
  AVR57   SWTYPNUM      C     3  n
  * switchTypes, SWTYPNUM times
  AVR58   SWTYP*        C     5  a/n  1ES; 1AES; RSS; 2BES; 2BER; 3ES; 5ES; 5RSM; D10; D10R; D100;
                                      D100R; AXE; AXER; 61E; 5XB; XSX; MULTI

  == Near and multiple matches, only if ADDRES = C,D
  AVR59   NMNUM         C     3  n
            required
  * matches, NMNUM times
  AVR60   AFT*          N     1  a
  AVR61   SAPR*         O     5  a/n
  AVR62   SANO*         O     8  a/n
            expect SANO within HNRANGE if HNRANGE and ADDRES = C
  AVR63   SANOR*        N     4  a/n
  AVR64   SASF*         O     4  a/n
  AVR65   SASD*         O     2  a/n  <direction>
  AVR66   HNRANGE*      O    25  a/n  <range>
  AVR67   RANGEIND*     O     1  a    O: Odd; E: Even; B: Both; S: Unnumbered
  AVR68   SASN*         O    50  a/n
  AVR69   SATH*         O    10  a/n
  AVR70   SASS*         O     4  a/n  <direction>
  AVR71   LD1*          C     4  a/n  APT; LOT; RM; SLIP; UNIT; SUIT
            required if LV1
            only if LV1
  AVR72   LV1*          C    10  a/n
            required if LD1
            only if LD1
  AVR73   LD2*          C     4  a/n  FLR
            required if LV2
            only if LV2
  AVR74   LV2*          C    10  a/n
            required if LD2
            only if LD2
  AVR75   LD3*          C     4  a/n  BLDG; WNG; PIER
            required if LV3
            only if LV3
  AVR76   LV3*          C    10  a/n
            required if LD3
            only if LD3
  AVR80   AHN*          O     8  a/n
  AVR81   ANRANGE*      C    17  a/n  <range>
  AVR82   ARANGEIND*    C     1  a    O: Odd; E: Even; B: Both; U: Unnumbered
  AVR83   ROUTE*        O     3  a/n
  AVR84   BOX*          O    12  a/n
  AVR85   CITY*         O    25  a/n
  AVR86   STATE*        O     2  a
  AVR87   ZIP*          O     5  a/n
  AVR88   CALA*         O     4  a    <cala-or-denv>
  AVR89   DESCRIPTIVE*  O    67  a/n
  AVR90   LNAME*        C   100  a/n

  == Multiple CALAs, only if ADDRES = E
  AVR91   MCNUM         C     3  n
            required
  * calas, MCNUM times
  AVR92   CALA*         C     4  a    <cala>
            required

  == Errors, only if ADDRES = A,B,C,D
  AVR93   ERRNUM        C     2  n
  * errors, ERRNUM times
  AVR94   ERRCODE*      C    14  a/n  <error-code>
  AVR95   ERRMSG*       C   255  a/n

  == Miscellaneous
  AVR96   CS            N     5  a/n
  AVR97   DSIND         N     1  a
  AVR98   RESID         N    17  a/n
  AVR99   FTWP          N     4  a/n
  AVR100  WSOPI         N     1  a
  AVR101  WTN           N    12  a/n
  AVR102  RESPC         N     3  n
  AVR103  RESPD         N    80  a/n
  AVR104  LST           N    11  a/n
  AVR105  LSO           N     6  a/n
`;

export const addressValidation: Transaction = {
  name: 'Address validation',
  worksheets: [
    { code: 'AVQ', title: 'Address validation query', table: avq },
    {
      code: 'AVR',
      title: 'Address validation response',
      table: avr,
      lost: ['AVR36', ...Array.from({ length: 19 }, (_, index) => `AVR${38 + index}`)],
    },
  ],
};

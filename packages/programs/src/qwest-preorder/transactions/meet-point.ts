import type { Transaction } from '../worksheet/worksheet.js';

const mpq = `
  == Administrative
  MPQ1   CCNA          R     3  a/n
  MPQ2   TXNUM         R    22  a/n
  MPQ3   D/TSENT       R    12  a/n  <date-time>
  MPQ4   TXTYP         R     1  a    M: Meet Point Query
  MPQ5   TXACT         R     1  a    A: New Inquiry
  MPQ6   SEARCHTYP     R     1  a/n  P: POTSSPLIT LIST; C: CABCONN LIST; S: POTSSPLIT RANGE;
                                     R: CABCONN RANGE
           expect SEARCHTYP = P,S if POTSSPLITLOC = O
           expect SEARCHTYP = C,R if POTSSPLITLOC = I
  MPQ7   POTSSPLITLOC  R     1  a    I: Inside Co-location Cage; O: Outside Co-location Cage
  MPQ8   POTSSPLITQTY  C     1  n    1-5
           required if SEARCHTYP = P
           only if SEARCHTYP = P
  MPQ9   CABCONNQTY    C     1  n    1-5
           required if SEARCHTYP = C
           only if SEARCHTYP = C
  MPQ10  LSO           R     6  n    <prefix>

  == Lists
  * splitters, POTSSPLITQTY times
  MPQ11  POTSSPLIT*    C    24  a/n
           required if SEARCHTYP = P
  * connections, CABCONNQTY times
  MPQ12  CABCONN*      C    38  a/n
           required if SEARCHTYP = C

  == Ranges
  MPQ13  LOPOTSSPLIT   C    24  a/n
           required if SEARCHTYP = S
           expect LOPOTSSPLIT starts VDA if HIPOTSSPLIT starts VDA
           outside: A value in the old format starts with the sender's ZCID.
  MPQ14  HIPOTSSPLIT   C    24  a/n
           required if SEARCHTYP = S
           expect HIPOTSSPLIT starts VDA if LOPOTSSPLIT starts VDA
  MPQ15  LOCABCONN     C    38  a/n
           required if SEARCHTYP = R
           expect LOCABCONN starts VDA if HICABCONN starts VDA
           outside: A value in the old format starts with the sender's ZCID.
  MPQ16  HICABCONN     C    38  a/n
           required if SEARCHTYP = R
           expect HICABCONN starts VDA if LOCABCONN starts VDA
`;

const mpr = `
  == Administrative
  MPR1   CCNA          R     3  a/n
  MPR2   TXNUM         R    22  a/n
  MPR3   D/TSENT       R    12  a/n  <date-time>
  MPR4   TXTYP         R     1  a    M: Meet Point Query
  MPR5   TXACT         R     1  a    A: New Inquiry
  MPR6   RESPONSE      R     1  a/n  G: Good; B: Bad
  MPR7   SEARCHTYP     R     1  a/n  P: POTSSPLIT LIST; C: CABCONN LIST; S: POTSSPLIT RANGE;
                                     R: CABCONN RANGE
  MPR8   POTSSPLITLOC  R     1  a    I: Inside Co-location Cage; O: Outside Co-location Cage
  MPR9   POTSSPLITNUM  C     2  n    0-10
           required if POTSSPLITLOC = O
           expect POTSSPLITNUM <= 5 if SEARCHTYP = P,C
  MPR10  CABCONNNUM    C     2  n    0-10
           required if POTSSPLITLOC = I
           expect CABCONNNUM <= 5 if SEARCHTYP = P,C
  MPR11  LSO           R     6  n    <prefix>

  == Splitters, only if RESPONSE = G and POTSSPLITLOC = O
  * splitters, POTSSPLITNUM times
  MPR12  POTSSPLIT*    C    24  a/n
  MPR13  INVSTAT*      C     7  a/n  Valid; Invalid
  MPR14  INVMSG*       C   256  a/n
           required if INVSTAT = Invalid

  == Cable connections, only if RESPONSE = G and POTSSPLITLOC = I
  * connections, CABCONNNUM times
  MPR15  CABCONN*      C    38  a/n
  MPR16  INVSTAT*      C     7  a/n  Valid; Invalid
  MPR17  INVMSG*       C   256  a/n
           required if INVSTAT = Invalid

  == Errors, only if RESPONSE = B
  MPR18  ERRNUM        C     2  n
  * errors, ERRNUM times
  MPR19  ERRCODE*      C    14  a/n  <error-code>
  MPR20  ERRMSG*       C   255  a/n
`;

export const meetPoint: Transaction = {
  name: 'Meet point',
  worksheets: [
    { code: 'MPQ', title: 'Meet point query', table: mpq },
    { code: 'MPR', title: 'Meet point response', table: mpr },
  ],
};

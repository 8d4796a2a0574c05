import type { Transaction } from '../worksheet/worksheet.js';

const cfaq = `
  == Administrative
  CFAQ1   CCNA        R     3  a/n
  CFAQ2   ACNA        R     3  a/n
  CFAQ3   TXNUM       R    22  a/n
  CFAQ4   D/TSENT     R    12  a/n  <date-time>
  CFAQ5   TXTYP       R     1  a    C: CFA Validation
  CFAQ6   TXACT       R     1  a    A: New Inquiry
  CFAQ7   SEARCHTYP   R     1  a/n  G: Cable Group; U: Cable Unit

  == Cable facility
  CFAQ8   LOCA        R    11  a/n
  CFAQ9   LOCZ        R    11  a/n
  CFAQ10  CABNM       C    10  a/n
            required if SEARCHTYP = U
  CFAQ11  FIRST UNIT  C     5  n
            required if SEARCHTYP = U
  CFAQ12  LAST UNIT   C     5  n
            required if SEARCHTYP = U
`;

const cfar = `
  == Administrative
  CFAR1   CCNA         R     3  a/n
  CFAR2   ACNA         R     3  a/n
  CFAR3   TXNUM        R    22  a/n
  CFAR4   D/TSENT      R    12  a/n  <date-time>
  CFAR5   TXTYP        R     1  a    C: CFA Validation
  CFAR6   TXACT        R     1  a    A: New Inquiry
  CFAR7   LOCA         R    11  a/n
  CFAR8   LOCZ         R    11  a/n
  CFAR9   RESPONSE     R     1  a/n  G: Good; B: Bad
  CFAR10  SEARCHTYP    R     1  a/n  G: Cable Group; U: Cable Unit

  == Cable groups, only if RESPONSE = G and SEARCHTYP = G
  CFAR11  GROUPNUM     R     3  n    0-999
  * groups, GROUPNUM times
  CFAR12  CABNM*       C    10  a/n
  CFAR13  CABTYP*      C    13  a/n
  CFAR14  FIRST UNIT*  C     5  n
  CFAR15  LAST UNIT*   C     5  n
  CFAR16  LOCA*        R    11  a/n
  CFAR17  LOCZ*        R    11  a/n
  CFAR18  INVSTAT*     C     2  a    IE: In effect; PA: Pending add; PC: Pending change;
                                     PR: Pending remove; PX: Pending retirement; RP: Retired;
                                     RM: Coded for removal when spare
  CFAR19  QTYSPARE*    C     5  n    0-99999
  CFAR20  PCTAVAIL*    C     3  n    0-100

  == Cable units, only if RESPONSE = G and SEARCHTYP = U
  CFAR21  UNITNUM      R     3  n    0-999
  * units, UNITNUM times
  CFAR22  CABNM*       R    10  a/n
  CFAR23  CABTYP*      C    13  a/n
  CFAR24  UNIT*        C     5  n    0-99999
  CFAR25  LOCA*        R    11  a/n
  CFAR26  LOCZ*        R    11  a/n
  CFAR27  SUBDF*       C     1  n    0-8
  CFAR28  SUBDT*       C     1  n    0-8
  CFAR29  ASGRSTN*     C     3  a
  CFAR30  CURACT*      C     1  a/n  <activity>
  CFAR31  PNDACT*      C     1  a/n  <activity>
  CFAR32  D*           C     1  a    Y: Yes
  CFAR33  CKTID/CLO*   C    45  a/n
  CFAR34  DUEDT*       C     8  n    <date>

  == Errors, only if RESPONSE = B
  CFAR35  ERRNUM       C     2  a/n  0-99
  * errors, ERRNUM times
  CFAR36  ERRCODE*     C    14  a/n  <error-code>
  CFAR37  ERRMSG*      C   255  a/n
`;

export const connectingFacility: Transaction = {
  name: 'Connecting facility assignment',
  worksheets: [
    { code: 'CFAQ', title: 'Connecting facility assignment query', table: cfaq },
    { code: 'CFAR', title: 'Connecting facility assignment response', table: cfar },
  ],
};

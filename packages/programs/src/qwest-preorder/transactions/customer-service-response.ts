export const csrr = `
  == Administrative
  CSRR1     CCNA            R     3  a/n
  CSRR2     CC              C     4  a/n
  CSRR3     TXNUM           R    22  a/n
  CSRR4     D/TSENT         R    12  a/n  <date-time>
  CSRR5     TXTYP           R     1  a    E: CSR
  CSRR6     TXACT           R     1  a    A: Full, base size; B: Full, larger; C: Partial, base size;
                                          D: Partial, larger
  CSRR7     USOCDESCAVAIL   C     1  a    N: No
              outside: It is returned if the account has no USOC descriptions.
  CSRR8     RTNMETH         R     1  a    L: E-mail; F: Electronic file; N: Normal
  CSRR9     PGRIND          C     5  n
              required if RESPONSE = G or (RESPONSE = M and MIXTYPE = I,T)
              expect PGRIND = 0 if RTNMETH = L,F
  CSRR10    CSRSIZE         C     5  n
              required if RESPONSE = G or (RESPONSE = M and MIXTYPE = I,T)
              expect CSRSIZE = 0 if RTNMETH = L,F
  CSRR11    RESPONSE        R     1  a/n  G: Good; M: Mixed; B: Bad
              outside: A record is returned only if the query's name and address match it.
  CSRR12    MIXTYPE         C     1  a/n  E: E-mail acknowledged; F: File acknowledged;
                                          I: Incomplete; M: Multiple match; T: Partial, with errors
              required if RESPONSE = M
  CSRR13    AN              C    12  a/n  <telephone>
              required if SERVIND = T and (RESPONSE = G or (RESPONSE = M and MIXTYPE = M,T))
  CSRR14    ECCKT           C    20  a/n
              required if SERVIND = N and TXACT = A,B and (RESPONSE = G or (RESPONSE = M and MIXTYPE = M,T))
  CSRR14a   SERVIND         R     1  a    T: Telephone Number; N: Non-Telephone Number
  CSRR15    ORIGDATE        O     8  a/n
  CSRR16    CS              C     5  a/n
              required if RESPONSE = G or (RESPONSE = M and MIXTYPE = T)
  CSRR17    RSID            C     3  a/n
              outside: It is returned only for an account of the sender's or of Qwest's own.
  CSRR18    CUSTCODE        C     3  n
              required if RESPONSE = G or (RESPONSE = M and MIXTYPE = T)
  CSRR19    STATIND         C     5  a/n  Final; Live
              required if RESPONSE = G or (RESPONSE = M and MIXTYPE = T)
  CSRR19a   ACCTDESC        C     5  a/n  DISC
              outside: It is required if a disconnection is pending.

  == Listings, only if SERVIND = T and (RESPONSE = G or (RESPONSE = M and MIXTYPE = I,T))
  CSRR20    LNLN            C    50  a/n
              required if section
              outside: Listings, billing and equipment are each returned if the record has them.
  CSRR21    LNFN            O   100  a/n
  CSRR22    DES             O    25  a/n
  CSRR23    TL              O    12  a/n
  CSRR24    TITLE1          O    12  a/n
  CSRR25    TITLE2          O    12  a/n
  CSRR26    NICK            O    12  a/n
  CSRR27    LAPR            C     5  a/n
              only if LANO
  CSRR28    LANO            C     8  a/n
              only if LASN
  CSRR29    LASF            C     5  a/n
              only if LANO
  CSRR30    LASD            C     2  a    <direction>
              only if LASN
  CSRR31    LASN            O    50  a/n
  CSRR32    LATH            C    10  a/n
              only if LASN
  CSRR33    LASS            C     4  a/n  <direction>
              only if LASN
  CSRR34    LALO            O    30  a/n
  CSRR35    LALOC           O    35  a/n
  CSRR36    LAST            O     2  a/n
  CSRR37    LAZC            O    12  a/n
  CSRR38    NAME            C    25  a/n
              required if section
  CSRR38a   AFT             N     1  a/n
  CSRR39    SAPR            C     5  a/n
              only if SANO
  CSRR40    SANO            C     8  a/n
              only if SASN
  CSRR41    SASF            C     5  a/n
              only if SANO
  CSRR42    SASD            C     2  a    <direction>
              only if SASN
  CSRR43    SASN            C    50  a/n
              required if section
  CSRR44    SATH            C    10  a/n
              only if SASN
  CSRR45    SASS            C     4  a/n
              only if SASN
  CSRR45a   LD1             C     4  a/n  APT; LOT; RM; SLIP; UNIT; SUIT
              required if LV1
              only if LV1
  CSRR45b   LV1             C    10  a/n
              required if LD1
              only if LD1
  CSRR45c   LD2             C     4  a/n  FLR
              required if LV2
              only if LV2
  CSRR45d   LV2             C    10  a/n
              required if LD2
              only if LD2
  CSRR45e   LD3             C     4  a/n  BLDG; WNG; PIER
              required if LV3
              only if LV3
  CSRR45f   LV3             C    10  a/n
              required if LD3
              only if LD3
  CSRR46    AAI             O   100  a/n
  CSRR50    CITY            C    25  a/n
              required if section
  CSRR51    STATE           C     2  a/n
              required if section
  CSRR52    ZIP             C    10  a/n
              required if section
  CSRR53    LFIDNUM         C     3  n    0-999
  * listingFids, LFIDNUM times
  CSRR54    DATE*           N     8  n
  CSRR55    LFID*           O     5  a/n
  CSRR56    LFIDDATA*       O     V  a/n
  CSRR57    FFIDNUM*        C     3  n    0-999
  ** floatingFids, FFIDNUM times
  CSRR58    FFID**          O     5  a/n
  CSRR59    FFIDDATA**      O     V  a/n

  == Billing, only if RESPONSE = G or (RESPONSE = M and MIXTYPE = I,T)
  CSRR60    BILLNM          O    25  a/n
  CSRR61    SBILLNM         O    25  a/n
  CSRR62    STREET          O    50  a/n
  CSRR63    FLOOR           O    15  a/n
  CSRR64    ROOM/MAIL STOP  O    15  a/n
  CSRR65    CITY            O    25  a/n
  CSRR66    STATE           O     2  a/n
  CSRR67    ZIP             O    10  a/n
  CSRR68    LFIDNUM         C     3  n    0-999
  * billingFids, LFIDNUM times
  CSRR69    LFID*           O     5  a/n
  CSRR70    LFIDDATA*       O     V  a/n
  CSRR71    FFIDNUM*        C     3  n    0-999
  ** floatingFids, FFIDNUM times
  CSRR72    FFID**          O     5  a/n
  CSRR73    FFIDDATA**      O     V  a/n

  == Services and equipment, only if RESPONSE = G or (RESPONSE = M and MIXTYPE = I,T)
  CSRR74    USOCNUM         C     3  n    0-999
  * usocs, USOCNUM times
  CSRR75    USOC*           O     5  a/n
  CSRR76    USOCDESC*       O    60  a/n
  CSRR77    USOCQTY*        O     2  n
  CSRR78    DATE1*          N     8  n
  CSRR79    DATE2*          N     8  n
  CSRR80    ORDER*          N     4  n
  CSRR81    FFIDNUM*        C     3  n    0-999
  ** floatingFids, FFIDNUM times
  CSRR82    FFID**          O     5  a/n
  CSRR83    FFIDDATA**      O     V  a/n
  CSRR84    MAJHDNUM        C     3  n    0-999
  * headings, MAJHDNUM times
  CSRR85    HEADNAME*       O     6  a/n
  CSRR86    HEADDTL*        O     V  a/n
  CSRR87    FFIDNUM*        C     3  n    0-999
  ** floatingFids, FFIDNUM times
  CSRR88    FFID**          O     5  a/n
  CSRR89    FFIDDATA**      O     V  a/n
  CSRR90    USOCNUM*        C     3  n    0-999
  ** usocs, USOCNUM times
  CSRR91    USOC**          O     5  a/n
  CSRR91a   USOCDESC**      O    60  a/n
  CSRR92    USOCQTY**       O     2  n
  CSRR93    DATE1**         N     8  n
  CSRR94    DATE2**         N     8  n
  CSRR95    ORDER**         N     4  n
  CSRR96    FFIDNUM**       C     3  n    0-999
  *** floatingFids, FFIDNUM times
  CSRR97    FFID***         O     5  a/n
  CSRR98    FFIDDATA***     O     V  a/n

  == Multiple matches, only if RESPONSE = M and MIXTYPE = M
  CSRR99    MATCHNUM        C     3  n    1-999
  * matches, MATCHNUM times
  CSRR100   REFNUM*         C     4  n
  CSRR101   AN*             C    12  a/n
              required if SERVIND = N
  CSRR102   CUSTNAME*       C    50  a/n
              outside: The name must match the record's.
  CSRR102a  AFT*            N     1  a/n
  CSRR103   SAPR*           O     5  a/n
  CSRR104   SANO*           C     8  a/n
              required if SAPR and SASF
              outside: It is required if the address on record has one.
  CSRR105   SASF*           C     4  a/n
              outside: It is required if the address on record has one.
  CSRR106   SASD*           O     2  a    <direction>
  CSRR107   SASN*           C    50  a/n
              required
  CSRR108   SATH*           O    10  a/n
  CSRR109   SASS*           O     4  a/n  <direction>
  CSRR109a  LD1*            N     4  a/n
  CSRR109b  LV1*            N    10  a/n
  CSRR109c  LD2*            N     4  a/n
  CSRR109d  LV2*            N    10  a/n
  CSRR109e  LD3*            N     4  a/n
  CSRR109f  LV3*            N    10  a/n
  CSRR113   AHN*            N     8  n
  CSRR114   ROUTE*          N     3  a/n
  CSRR115   BOX*            N    12  a/n
  CSRR116   AAI*            N   100  a/n
  CSRR117   CITY*           C    25  a/n
              required
  CSRR118   STATE*          C     2  a
              required
  CSRR119   ZIP*            N     5  n
  CSRR120   CS*             O     5  a/n
  CSRR121   STATIND*        O     5  a/n  Final; Live
  CSRR121a  ACCTDESC*       C     5  a/n  DISC
              outside: It is required if a disconnection is pending.

  == File, only if MIXTYPE = F
  CSRR122   FILENAMEPATH    C   255  a/n
              required

  == Errors, only if RESPONSE = B or MIXTYPE = E,F,I
  CSRR123   ERRNUM          C     2  n
  * errors, ERRNUM times
  CSRR124   ERRCODE*        C    14  a/n  <error-code>
  CSRR125   ERRMSG*         C   255  a/n

  == Errors by number or circuit, only if RESPONSE = M and MIXTYPE = T and TXACT = C,D
  CSRR126   ERRSUMMSG       C   255  a/n
  CSRR127   ERRNUM          C     2  n    0-99
  * lineErrors, ERRNUM times
  CSRR128   INDEXID*        C     2  n
              expect INDEXID = 1 if SERVIND = N
  CSRR129   WTN/ECCKT*      C    20  a/n
  CSRR130   ERRTYPE*        C     1  a/n  A: Not on the account; D: Not in the department;
                                          N: Name or address differs
              only if WTN/ECCKT
              expect ERRTYPE = A,D if SERVIND = N
              outside: For a circuit, D arises only on a Western account billed by department.
  CSRR131   ERRMSG*         C   255  a/n
              only if ERRTYPE

  == Miscellaneous
  CSRR132   RESID           N    17  a/n
  CSRR133   EAN             N    20  a/n
  CSRR134   EATN            N    10  n
  CSRR135   SVCCFG          N     1  a
  CSRR136   RESPC           N     3  n
  CSRR137   RESPD           N    80  a/n
  CSRR138   LNUM            N     5  a/n
`;

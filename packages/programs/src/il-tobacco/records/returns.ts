import { at, cents, constant, dateAs, digits, record, text } from '@fisc/formats';
import { license, oneOrBlank, otherPeriod, spaceFilled, state } from './field-types.js';
import { words, yOrBlank, zip } from './field-types.js';

// prettier-ignore
export const returnFields = {
  field1:        spaceFilled(1, 13),
  formType:      at( 14,  16, 'Form type',       constant('801')),
  sequence:      at( 17,  21, 'Sequence number', constant('00000')),
  accountId:     at( 22,  29, 'Account ID',      digits),
  field5:        spaceFilled(30, 33),
  period:        at( 34,  39, 'Tax period',      dateAs('CCYYMM')),
  field7:        spaceFilled(40, 58),
  amended:       at( 59,  59, 'Amended',         oneOrBlank),
  final:         at( 60,  60, 'Final return',    oneOrBlank),
  addressChange: at( 61,  61, 'Address change',  oneOrBlank),
  field11:       spaceFilled(62, 87),
  revision:      at( 88,  88, 'Revision number', digits, 'optional'),
  line8:         at( 89, 101, 'Line 8',          cents,  'optional'),
  line9:         at(102, 114, 'Line 9',          cents,  'optional'),
  line10:        at(115, 127, 'Line 10',         cents,  'optional'),
  line11:        at(128, 140, 'Line 11',         cents,  'optional'),
  line12:        at(141, 153, 'Line 12',         cents,  'optional'),
  line13:        at(154, 166, 'Line 13',         cents,  'optional'),
  line14:        at(167, 179, 'Line 14',         cents,  'optional'),
  line15:        at(180, 192, 'Line 15',         cents,  'optional'),
  line16:        at(193, 205, 'Line 16',         cents,  'optional'),
  line17:        at(206, 218, 'Line 17',         cents,  'optional'),
  line18:        at(219, 231, 'Line 18',         cents,  'optional'),
  line19:        at(232, 244, 'Line 19',         cents,  'optional'),
  line20:        at(245, 257, 'Line 20',         cents,  'optional'),
  line21:        at(258, 270, 'Line 21',         cents,  'optional'),
  field27:       spaceFilled(271, 340),
  name:          at(341, 400, 'Business name',   words,   'free-text'),
  street:        at(401, 435, 'Address',         words),
  city:          at(436, 455, 'City',            words),
  state:         at(456, 457, 'State',           state,   'optional'),
  zip:           at(458, 466, 'ZIP code',        zip),
  license:       at(467, 473, 'License number',  license),
  // A signature code that has slipped lands in one of its neighbors.
  field34:       spaceFilled(474, 486, 'sensitive'),
  signature:     at(487, 492, 'Signature code',  words,   'sensitive'),
  field36:       spaceFilled(493, 498, 'sensitive'),
  field37:       spaceFilled(499, 504, 'sensitive'),
  field38:       spaceFilled(505, 515, 'sensitive'),
};

// prettier-ignore
export const original = record('TP-1', 755, {
  ...returnFields,
  field39: at(516, 755, 'Department use', text, 'free-text'),
});

// prettier-ignore
export const amendment = record('TP-1-X', 755, {
  ...returnFields,
  field39:           at(516, 550, 'Department use',                 text,    'free-text'),
  overpaymentNotice: at(551, 551, 'Notice of possible overpayment', yOrBlank),
  computationError:  at(552, 552, 'Computation error',              yOrBlank),
  scheduleError:     at(553, 553, 'Error on a schedule',            yOrBlank),
  missedDeduction:   at(554, 554, 'Deduction not taken',            yOrBlank),
  deductionReason:   at(555, 614, 'Deduction reason',               words,   'free-text'),
  wrongLicense:      at(615, 615, 'Incorrect license',              yOrBlank),
  correctLicense:    at(616, 622, 'Correct license number',         license, 'optional'),
  wrongPeriod:       at(623, 623, 'Incorrect reporting period',     yOrBlank),
  otherPeriod:       at(624, 629, 'Tax period in the reasons',      otherPeriod, 'optional'),
  otherReason:       at(630, 630, 'Other reason',                   yOrBlank),
  otherDescription:  at(631, 690, 'Other description',              words,   'free-text'),
  restOfField39:     at(691, 755, 'Department use',                 text,    'free-text'),
});

import { constant, copybook, dateAs, filler, isoDate, pic, readDigits } from '@fisc/formats';
import type { FieldType, IsoDate, Pic } from '@fisc/formats';
import { coded, matching } from '../../mainframe/field-types.js';
import { ftn, taxpayerId } from '../bank-file/layouts.js';

export const recordLength = 1100;

const [yesOrNo, mmddyy, ccyymmdd] = [coded('Y', 'N', 'X'), dateAs('MMDDYY'), dateAs('CCYYMMDD')];

export const money = (name: string): Pic<bigint> => pic('S9(9)V99', name, 'optional');
export const flag = (name: string): Pic<string> => pic('X', name, yesOrNo, 'optional');
export const words = (width: number, name: string): Pic<string> =>
  pic(`X(${width})` as 'X', name, 'free-text');

/** The layout's name for it is the received date. */
export const postmark = pic('X(6)', 'Postmark date', mmddyy);
export const countyCount = pic(
  'X(2)',
  'Counties for releases',
  matching(/^\d+$/, 'a number'),
  'optional',
);
export const courtCounty = pic('X(4)', "County of the surrogate's court");
export const optionalTin = matching(/^((\d\d|TF)\d{7})?$/, '9 digits, TF and 7 digits, or blanks');

// prettier-ignore
export const occupation = pic('X(3)', 'Occupation code', coded(
  '010', '020', '030', '040', '050', '060', '070', '080', '090', '098', '099',
  '110', '120', '130', '140', '150', '160', '170', '180', '190', '198', '199',
), 'optional');

/** A year, as the last day of it. */
export const calendarYear: FieldType<IsoDate> = {
  ...ccyymmdd,
  read: (line, start, end) => isoDate(readDigits(line, start, end) ?? 0, 12, 31),
  write: (date) => date.slice(0, 4),
  expected: () => 'a year, as in 2026',
};

export const documentType = (code: string): Pic<string> =>
  pic('X(3)', 'Document type', constant(code));

/** Columns 4 to 29 of every form. */
// prettier-ignore
export const generic = {
  printDate: pic('X(4)',  'Print date', dateAs('MMYY')),
  amount:    money('Amount received'),
  ftn:       pic('X(11)', 'Form tracking number', ftn),
};

/** Columns 1001 to 1100 of every form. */
// prettier-ignore
export const imaging = {
  receiptDate: pic('X(8)', 'Receipt date', ccyymmdd, 'optional'),
  depositDate: pic('X(8)', 'Deposit date', ccyymmdd, 'optional'),
  lastFiller:  filler(84),
};

const letters = { ...coded('N', 'L', 'LL', 'S'), write: (code: string) => code.padStart(2) };
const phone = matching(/^\d{10}$/, '10 digits');

/** Columns 30 to 568 of every form but ET-500 and ET-501. */
// prettier-ignore
export const estate = {
  lastName:          words(30,   'Decedent last name'),
  firstName:         words(15,   'Decedent first name'),
  initial:           words(1,    'Decedent middle initial'),
  street:            words(30,   'Decedent address'),
  street2:           words(30,   'Decedent address, line 2'),
  city:              words(18,   'Decedent city'),
  state:             pic('X(2)', 'Decedent state'),
  zip:               pic('X(9)', 'Decedent ZIP code'),
  country:           pic('X(2)', 'Decedent country'),
  taxpayerId:        pic('X(9)', 'Taxpayer ID', taxpayerId, 'sensitive'),
  checkDigits:       pic('X(2)', 'Taxpayer ID check digits', 'sensitive'),
  periodEnd:         pic('X(6)', 'Date of death', mmddyy),
  deathCertificate:  flag(       'Death certificate attached'),
  county:            pic('X(4)', 'County of residence'),
  nonresident:       flag(       'Nonresident'),
  letters:           pic('X(2)', 'Type of letters', letters, 'optional'),

  attorneyLastName:  words(30,   'Attorney last name'),
  attorneyFirstName: words(15,   'Attorney first name'),
  attorneyInitial:   words(1,    'Attorney middle initial'),
  powerOfAttorney:   flag(       'Power of attorney attached'),
  attorneyFirm:      words(40,   'Attorney firm'),
  attorneyStreet:    words(30,   'Attorney address'),
  attorneyStreet2:   words(30,   'Attorney address, line 2'),
  attorneyCity:      words(18,   'Attorney city'),
  attorneyState:     pic('X(2)', 'Attorney state'),
  attorneyZip:       pic('X(9)', 'Attorney ZIP code'),
  attorneyCountry:   pic('X(2)', 'Attorney country'),
  attorneyTin:       pic('X(9)', 'Attorney SSN or PTIN', 'sensitive'),
  attorneyCheck:     pic('X(2)', 'Attorney check digits', 'sensitive'),
  attorneyPhone:     pic('X(10)', 'Attorney phone', phone, 'optional'),

  executorLastName:  words(30,   'Executor last name'),
  executorFirstName: words(15,   'Executor first name'),
  executorInitial:   words(1,    'Executor middle initial'),
  severalExecutors:  flag(       'More than one executor'),
  relationship:      words(19,   'Relationship to decedent'),
  executorStreet:    words(30,   'Executor address'),
  executorStreet2:   words(30,   'Executor address, line 2'),
  executorCity:      words(18,   'Executor city'),
  executorState:     pic('X(2)', 'Executor state'),
  executorZip:       pic('X(9)', 'Executor ZIP code'),
  executorCountry:   pic('X(2)', 'Executor country'),
  executorTin:       pic('X(9)', 'Executor SSN', optionalTin, 'sensitive'),
  executorCheck:     pic('X(2)', 'Executor check digits', 'sensitive'),
  executorPhone:     pic('X(10)', 'Executor phone', phone, 'optional'),
};

/** These two say no more than their first 29 columns. */
export const voided = copybook('Void', recordLength, {
  type: pic('X(3)', 'Document type'),
  ...generic,
  printDate: pic('X(4)', 'Print date', constant('VOID')),
  rest: filler(1071),
});

export const unknownForm = copybook('Unknown form', recordLength, {
  type: pic('X(3)', 'Document type'),
  ...generic,
  rest: filler(1071),
});

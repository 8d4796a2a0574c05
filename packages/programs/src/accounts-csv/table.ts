import { column, damaged, identifier, Misread, oneOf, table, words } from '@fisc/formats';
import type { CellType } from '@fisc/formats';
import { shared } from '../csv/columns.js';
import type { FilingFrequency } from '../items.js';

const tin: CellType<string> = {
  read(text, habits) {
    const written = identifier.read(text.replaceAll(' ', ''), habits);
    if (written instanceof Misread && written.code === 'csv.damaged-identifier') return written;
    const digits = written instanceof Misread ? '' : written.replaceAll('-', '');
    if (/^\d{9}$/.test(digits)) return digits;
    if (/^\d{7,8}$/.test(text)) return damaged('seems to have dropped its leading zeros');
    return new Misread('csv.tin', 'is not a TIN. Write its nine digits, with or without hyphens.');
  },
};

const frequency = oneOf<FilingFrequency>(
  [
    'monthly',
    'quarterly',
    'annual',
    'quarter-monthly',
    'semi-monthly',
    'offset-quarterly',
    'thirteen-period',
    'one-time',
  ],
  { annually: 'annual', yearly: 'annual', '13-period': 'thirteen-period', once: 'one-time' },
);

/** Free text, since an address may be abroad, with what a spreadsheet or a typist did undone. */
function tidied(maxLength: number, tidy: (text: string) => string): CellType<string> {
  const type = words(maxLength);
  return { read: (text, habits) => type.read(tidy(text), habits) };
}

const state = tidied(40, (text) => /^([a-z]{2})\.?$/i.exec(text)?.[1]?.toUpperCase() ?? text);
const zip = tidied(20, (text) => text.replace(/^(\d+)\.0$/, '$1'));

const status = oneOf(['open', 'closed'], { active: 'open' });

// prettier-ignore
export const accounts = table('Account', {
  accountNumber:   shared.accountNumber,
  name:            column('name',             words(200), 'required', ['taxpayer name', 'business name', 'legal name']),
  tin:             column('tin',              tin,        'required', ['fein', 'ein', 'ssn', 'fein/ssn'], 'sensitive'),
  taxType:         shared.taxType,
  filingFrequency: column('filing_frequency', frequency,  'required', ['frequency']),
  street:          column('street',           words(200), 'optional', ['address', 'street address']),
  city:            column('city',             words(100), 'optional'),
  state:           column('state',            state,      'optional'),
  zip:             column('zip',              zip,        'optional', ['zip code', 'postal code'], 'public'),
  status:          column('status',           status,     'optional', ['account status']),
});

/** A made-up convention, as a form holds it. The code comes first, and the ID holds a FEIN. */
export const kansas = {
  id: 'ks-txp',
  name: 'Kansas ACH credit',
  elements: [
    'tax-type',
    'taxpayer-id',
    'period',
    'amount-type',
    'amount',
    'amount-type',
    'amount',
  ].map((holds) => ({ holds })),
  taxpayerId: { label: 'account number', mask: 'K#########', isTin: true, tinStartsAt: 2 },
  amountTypes: [
    { code: 'T', label: 'Tax' },
    { code: 'D', label: 'Discount', subtracts: true },
  ],
  taxTypeCodes: [
    { code: '04700', name: 'Transient guest tax', taxType: 'Lodging' },
    { code: '04100', name: 'Retailers’ sales', taxType: 'sales' },
  ],
  bankAccounts: [{ name: 'Main', routing: '990000013', account: '7700123456' }],
};

/** The same in the API's words. */
export const kansasInput = {
  ...kansas,
  elements: kansas.elements.map(({ holds }) => ({ holds: holds.toUpperCase().replace('-', '_') })),
};

export const kansasAddenda = 'TXP*04700*K481234567*261130*T*50000*D*1000\\';

const fixed = (text, width) => `${text}`.padEnd(width);
const digits = (number, width) => `${number}`.padStart(width, '0');
let filesMade = 0;

/** One CCD+ credit, typed from NACHA's columns. It repeats no other file. */
export function creditFile({
  addenda = kansasAddenda,
  cents = 49000,
  routing = '990000013',
  account = '7700123456',
  company = '1481234567',
  blocks = 1,
} = {}) {
  const sums = `${digits(routing.slice(0, 8), 10)}${digits(0, 12)}${digits(cents, 12)}`;
  const records = [
    `101 ${routing} 123456780261216${digits(filesMade++, 4)}A094101${fixed('STATE BANK', 23)}FILER BANK`,
    `5220${fixed('PRAIRIE INN', 36)}${company}CCDTAXPAYMENT      261217   1123456780000001`,
    `622${routing}${fixed(account, 17)}${digits(cents, 10)}${fixed('', 15)}${fixed('PRAIRIE INN', 24)}1123456780000001`,
    `705${fixed(addenda, 80)}00010000001`,
    `8220000002${sums}${fixed(company, 35)}123456780000001`,
    `9000001${digits(blocks, 6)}00000002${sums}`,
    ...Array(4).fill('9'.repeat(94)),
  ];
  return records.map((record) => `${fixed(record, 94)}\n`).join('');
}

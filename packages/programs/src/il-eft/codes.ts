/** In our words, short enough for an acknowledgment's message. The 800s reject the file. */
export const errorCodes: Readonly<Record<string, string>> = {
  '013': 'A numeric field holds something else',
  '025': 'A date or the period end is not valid',
  '040': 'A time is not valid',
  '050': 'The taxpayer ID is not valid, or lacks its post',
  '060': 'The taxpayer ID does not go with the tax type',
  '070': 'The personal or corporate indicator is not valid',
  '080': 'The checking or savings indicator is not valid',
  '100': 'The payment method is not valid',
  '110': 'The amount is not a number',
  '120': 'The trace number is not a number',
  '210': 'The tax type code is not valid',
  '220': 'The routing number is not valid',
  '230': 'The bank account number is not valid',
  '800': 'The file does not balance',
  '805': 'The creation date or time is not valid, or varies',
  '810': 'The first amount type is not T',
  '820': 'The first amount is not a number',
  '830': 'The payment is split into several amounts',
  '840': 'The records of a tax type are not together',
  '850': 'The file has more than one deposit date',
  '860': 'The record ID is not valid',
  '870': 'The deposit date or the file has already been processed',
  '880': 'The vendor name is wrong or missing',
  '890': 'The transmission is rejected',
};

/** A code that starts with C is a change notice. The others send an entry back. */
export const reversalCodes: Readonly<Record<string, string>> = {
  C01: 'New account number',
  C02: 'New routing number',
  C03: 'New routing and account numbers',
  C04: 'New name on the account',
  C05: 'New account type',
  C06: 'New account number and type',
  C07: 'New routing number, account number and type',
  C99: 'Some other change',
  M13: "The taxpayer's bank may not take ACH entries",
  M28: "The taxpayer's bank is unknown to the agency's bank",
  R01: 'Insufficient funds',
  R02: 'Account closed',
  R03: 'No such account',
  R04: 'Account number is not valid',
  R05: 'No prenote was sent',
  R06: "Returned at the request of the agency's bank",
  R07: 'Authorization revoked',
  R08: 'Payment stopped',
  R09: 'Funds not yet collected',
  R10: 'The account holder gave no authorization',
  R12: 'Account sold to another bank',
  R13: "The taxpayer's bank may not take ACH entries",
  R14: 'The account holder has died',
  R15: 'The beneficiary has died',
  R16: 'Account frozen',
  R17: 'The bank could not process a field',
  R20: 'The account takes no such entries',
  R21: 'Company ID is not valid',
  R24: 'Duplicate entry',
  R28: 'The routing number fails its check digit',
  R29: 'The business gave no authorization',
  R51: "Deleted at the agency's request",
  R99: 'Some other return',
};

type BankDetail = 'routingNumber' | 'accountNumber' | 'accountType';

/** The details that each change notice puts right. */
export const correctedBy: Readonly<Record<string, readonly BankDetail[]>> = {
  C01: ['accountNumber'],
  C02: ['routingNumber'],
  C03: ['routingNumber', 'accountNumber'],
  C05: ['accountType'],
  C06: ['accountNumber', 'accountType'],
  C07: ['routingNumber', 'accountNumber', 'accountType'],
};

// prettier-ignore
export const paymentMethods = {
  C: { name: 'ACH credit',  method: 'ach-credit' },
  D: { name: 'ACH debit',   method: 'ach-debit' },
  F: { name: 'Fedwire',     method: 'wire' },
  M: { name: 'Credit memo', method: 'check' },
  V: { name: 'Credit card', method: 'card' },
} as const;

import { isAboutEnrollment, type FileType } from './file-types.js';
import type { DetailKey, DetailValues } from './layouts.js';

const always: readonly DetailKey[] = [
  'createdOn',
  'createdAt',
  'taxCode',
  'taxpayerId',
  'name',
  'isInternational',
];
const ofBankAccount: readonly DetailKey[] = [
  'routingNumber',
  'bankAccount',
  'accountType',
  'holderType',
];
const ofMoney: readonly DetailKey[] = ['amount', 'settlementDate', 'method'];
// prettier-ignore
const ofInternational: readonly DetailKey[] = [
  'originatorName', 'originatorStreet', 'originatorCity', 'originatorCountry', 'originatorPostal',
  'odfiName', 'odfiId', 'odfiCountry',
];

/** The guide's matrix of mandatory fields, less those that a payment of its kind cannot have. */
export function mandatoryFields(type: FileType, values: DetailValues): DetailKey[] {
  const { method, amount, isInternational } = values;
  const keys = [...always, ...(isInternational === 'Y' ? ofInternational : [])];
  if (isAboutEnrollment(type)) return [...keys, ...ofBankAccount, 'action'];
  keys.push(...ofMoney);
  if (method === 'D') keys.push(...ofBankAccount);
  // A prenote is for no period.
  if (amount !== 0n) keys.push('periodEnd');
  if (type !== 'reversal') keys.push('confirmationNumber');
  if (type === 'initiation') return keys;
  if (method === 'C' || method === 'D') keys.push('traceNumber');
  if (method === 'C' || method === 'F') keys.push('addenda');
  return keys;
}

import type { MouTerms } from '@fisc/db';
import type { Permission } from '../permissions.js';

// What is open under an MOU. Whatever is not named here is refused, so a new permission, query or
// mutation is closed until someone has thought about it. The rows are narrowed in `@fisc/db`.

const openPermissions: readonly Permission[] = [
  'READ_AGENCY',
  'READ_ACCOUNTS',
  'READ_LEDGER',
  'REVEAL',
  'CHANGE_LEDGER',
  'APPROVE',
];

// prettier-ignore
const queries = [
  'viewer', 'taxTypes', 'programs', 'federalReserveHolidays', 'search',
  'account', 'accounts', 'period', 'periods', 'bill', 'bills', 'approval', 'approvals',
  'taxReturn', 'taxReturns', 'scheduleLines', 'informationReturn', 'informationReturns',
];

/** Not `remittances`: its totals and filters are of whole checks, which may pay others too. */
const paymentQueries = ['payment', 'payments', 'remittance'];

/** Each changes only the accounts whose rows its input names by id, and tells of no payment. */
// prettier-ignore
const mutations = [
  'changeAddress', 'markAddress', 'changeFilingFrequency', 'grantExtension', 'fileReturn',
  'assessTax', 'assessPenalties', 'issueBill', 'setStatuteBypass', 'waive', 'refundCredit',
  'approve', 'decline',
];

export function permissionsUnderMou(granted: readonly Permission[]): Permission[] {
  return granted.filter((permission) => openPermissions.includes(permission));
}

export function operationsUnder({ showsPayments }: MouTerms): string[] {
  return [...queries, ...(showsPayments ? paymentQueries : []), ...mutations];
}

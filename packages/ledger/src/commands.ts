// All that a clerk can do. Each is given to `perform`.
export { changeAddress, markAddress } from './accounts/address.js';
export {
  changeFilingFrequency,
  closeAccount,
  editAccount,
  reopenAccount,
} from './accounts/edit-account.js';
export { registerFilingCode, removeFilingCode } from './accounts/filing-codes.js';
export { addIdentifier, removeIdentifier } from './accounts/identifiers.js';
export { addJointHolder, removeJointHolder } from './accounts/joint-holders.js';
export { registerAccount } from './accounts/register-account.js';
export { changeAgency } from './agencies/change-agency.js';
export { addTaxType, renameTaxType } from './agencies/tax-types.js';
export { assessTax } from './bills/assess-tax.js';
export { issueBill } from './bills/issue-bill.js';
export { setStatuteBypass } from './bills/statute.js';
export { approve, decline } from './corrections/approvals.js';
export { refundCredit, waive } from './corrections/concessions.js';
export { carryCreditForward } from './corrections/credit.js';
export { splitPayment, transferPayment } from './corrections/move-payment.js';
export { reverseEntry } from './corrections/reverse-entry.js';
export { reverseRemittance } from './corrections/reverse-remittance.js';
export { assessPenalties } from './penalties/assess-penalties.js';
export { grantExtension } from './periods/extension.js';
export { keyRemittance } from './remittances/key-remittance.js';
export { fileReturn } from './returns/file-return.js';
export { setSetting } from './settings/set-setting.js';
export { markForReturn, matchDebit, postSuspense, reopenSuspense } from './suspense/resolve.js';

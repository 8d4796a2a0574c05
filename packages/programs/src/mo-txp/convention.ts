import type { TxpConvention } from '../txp/convention.js';
import * as national from '../txp/rules.js';
import * as addenda from './addenda-rules.js';
import { bankAccountRules, type BankAccounts } from './bank-accounts.js';
import { taxTypeCodes } from './codes.js';
import * as entry from './entry-rules.js';
import { withholdingReturn } from './withholding-return.js';

export function missouriConvention(accounts: BankAccounts): TxpConvention {
  return {
    taxTypeCodes,
    // Nine digits are left alone: they may be a federal number that starts with a zero.
    taxpayerId: (written) => (written.length > 9 ? written.replace(/^0+(?=\d{8}$)/, '') : written),
    declaredReturn: withholdingReturn,
    batchRules: [
      entry.batchIsCcd,
      entry.batchIsDescribed,
      entry.batchHasEffectiveDate,
      entry.batchNamesSender,
      entry.originatorIsKnown,
    ],
    creditRules: [
      national.isPayment,
      national.hasAddenda,
      national.addendaIsTxp,
      national.hasOneSegment,
      addenda.taxpayerIdHasEightDigits,
      national.taxTypeIsKnown(taxTypeCodes),
      national.periodIsDate,
      national.periodIsNear,
      addenda.amountTypeIsTax,
      national.amountsAreCents,
      addenda.amountMatchesEntry,
      addenda.hasNoSpareAmount,
      entry.zeroEntryIsReturn,
      entry.individualIdFits,
      entry.codeIsForChecking,
      entry.entryNamesTaxpayer,
      ...bankAccountRules(accounts),
    ],
    debitRules: [entry.debitIsReversal],
  };
}

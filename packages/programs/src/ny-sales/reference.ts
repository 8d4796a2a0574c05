import { codeTable, layoutTable, type Reference } from '../reference/reference.js';
import {
  defaultCodesTable,
  gapRuling,
  guide,
  pairsInTheGuide,
  sharedRulings,
} from './bank-file/reference.js';
import { methodNames, paymentTypes, transactionTypes } from './codes.js';
import { dataFile } from './file.js';
import { scheduleLimit } from './rules.js';

export function reference(): Reference {
  return {
    guide,
    introduction: [
      "The processing bank keys a day's sales tax returns and payments, and sends them as the payment data file. It posts only together with its `ny-sales-advice`. Corrections come in `ny-sales-adjustments`.",
      'Each DLN is a void, or a filing: a return header, a payment record, and usually an ST-100 with its schedules. Money posts as a remittance with that DLN, and the return with it. A void is kept and posts nothing. A day with no work is a zero transmission, which is paired like any other.',
      'Register each vendor under the tax type `sales`, with its EIN. Money for a vendor that is not registered waits in suspense with its return. A return with no money is rejected instead.',
      "Register an account whose quarters end in February, May, August and November as `offset-quarterly`. If a return does not end its account's period, its money posts and the return is refused.",
    ],
    fromTheGuide: [
      'The layouts, but for columns 1–86 of the generic payment.',
      'The file rules, the 14 cross-field validations and the code tables. Breaking any rejects the file. Validation 12 is `sales.cites-itself`, `sales.future-date` and `pair.not-rejected`.',
      pairsInTheGuide,
      'The form of a DLN, the void and its cross-reference, and the zero transmission.',
    ],
    rulings: [
      ...sharedRulings,
      "Columns 1–86 of the generic payment are lost from the guide. We take the void's columns 1–72, then the transaction type and the original DLN, which fills them exactly. The payment initiation date, which is only named, has no columns.",
      'Where the guide leaves a filler open, the record has 620 characters, as the void has.',
      "Where a picture and its positions disagree, the positions hold. So the return header's period designator, the generic schedule's part type, the ST-100's eligible sales and the fuel records' business or personal mark have no columns. Each part of ST-100.3 has a process code instead.",
      'The guide gives columns 190–232 of the ST-100 both to a second special tax and to the credits of step 5. They are kept under both names, and the tax does not depend on them.',
      'The three grades of motor fuel on ST-100.10 cannot all be made out, so they go by their field numbers.',
      'The tax of a return is its total amount due, less its penalty and interest, plus its advance payments. Fisc works out penalty and interest itself. A return whose tax is less than zero is refused. An amended return replaces the earlier.',
      'The submitted date is the postmark. An extension payment posts as an estimated one, and grants no extension. Both, and a loose check, need no ST-100.',
      'Nine digits are a TIN, and are neither reported nor stored in clear. A longer or lettered ID is looked up as an account number first. The check digit is not verified: the guide gives no method.',
      "The records of one DLN may come in any order. One file's DLNs share their letters and their year.",
      gapRuling,
      "The trailer's counts must fit the records. It counts only the voids that had money, which a void does not show. So any count passes from the voids that the file replaces with money, up to all of them. Cross-references are not counted.",
      'Method 07 is refused with money, as well as required without. Validation 7 is skipped until the agency enters its form types.',
      `A return may have ${scheduleLimit} schedule records. The bank account of a check, the preparer's ID and the PIN are kept only in the stored file.`,
    ],
    tables: [
      defaultCodesTable(dataFile),
      ...dataFile.layouts().map(layoutTable),
      codeTable('Transaction types', transactionTypes),
      codeTable('Payment types', paymentTypes),
      codeTable('Payment methods', methodNames),
    ],
  };
}

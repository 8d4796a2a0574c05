import { checkDigitOf, nachaRules, type RuleLevels } from '@fisc/formats';
import { ruleLevels } from '../settings/rule-levels.js';
import { settingsOf } from '../settings/schema.js';
import { defaultBankAccounts, type BankAccounts } from './bank-accounts.js';
import { missouriConvention } from './convention.js';

export interface MissouriSettings {
  readonly bankAccounts: BankAccounts;
  readonly levels: RuleLevels;
}

const isRoutingNumber = (text: string): boolean =>
  /^\d{9}$/.test(text) && checkDigitOf(Number(text.slice(0, 8))) === Number(text[8]);

export const settings = settingsOf<MissouriSettings>(
  { bankAccounts: defaultBankAccounts, levels: {} },
  (zod) => {
    const bankAccount = zod.strictObject({
      routing: zod.string().refine(isRoutingNumber, 'Write nine digits with a valid check digit.'),
      account: zod.string().trim().min(1).max(17),
    });
    const { batchRules, creditRules, debitRules } = missouriConvention(defaultBankAccounts);
    return {
      bankAccounts: zod.strictObject({
        withholding: bankAccount.default(defaultBankAccounts.withholding),
        corporate: bankAccount.default(defaultBankAccounts.corporate),
        sales: bankAccount.default(defaultBankAccounts.sales),
      }),
      levels: ruleLevels(zod, [...nachaRules, ...batchRules, ...creditRules, ...debitRules]),
    };
  },
);

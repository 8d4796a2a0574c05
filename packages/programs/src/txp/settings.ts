import type { RuleHeading } from '@fisc/formats';
import { levelShape, noLevels, type LevelSettings } from '../settings/rule-levels.js';
import { settingsOf, type Settings } from '../settings/schema.js';
import type { BankAccounts, TaxTypeCode } from './convention.js';
import type { Scheme } from './scheme.js';
import { bankAccount, tableFlaws, taxTypeCodes } from './table-schemas.js';

/** The same for every TXP program. */
export interface TxpSettings extends LevelSettings {
  readonly bankAccounts: BankAccounts;
  /** The whole table, which stands in for the convention's. */
  readonly taxTypeCodes: readonly TaxTypeCode[];
}

export function txpSettings(scheme: Scheme, rules: readonly RuleHeading[]): Settings<TxpSettings> {
  const { convention } = scheme;
  const hasAccounts = Object.keys(scheme.bankAccounts).length > 0;
  const bankAccounts = hasAccounts ? scheme.bankAccounts : { main: null };
  const defaults = { bankAccounts, taxTypeCodes: convention.taxTypeCodes, ...noLevels };
  return settingsOf<TxpSettings>(defaults, (zod) => ({
    bankAccounts: zod.strictObject(
      Object.fromEntries(
        Object.entries(bankAccounts).map(([name, given]) => [
          name,
          bankAccount(zod).default(given),
        ]),
      ),
    ),
    taxTypeCodes: taxTypeCodes(zod).superRefine((codes, context) => {
      for (const [path, message] of tableFlaws(
        codes,
        Object.keys(bankAccounts),
        !scheme.onlyCode,
      )) {
        context.addIssue({ code: 'custom', path, message });
      }
    }),
    ...levelShape(zod, rules),
  }));
}

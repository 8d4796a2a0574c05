import type { Adjustment } from '../items.js';
import { bankName } from '../ny-estate/bank-file/shared.js';
import { declareSettings } from '../settings/declared.js';
import { choiceOf, textLike } from '../settings/value-types.js';

export const kindsByMeaning: Readonly<Record<string, Adjustment['kind']>> = {
  'dishonored check': 'dishonored',
  'debit memo': 'debit-memo',
  'credit memo': 'credit-memo',
};

export const settings = declareSettings({
  bankName,
  transactionCodes: {
    label: 'Transaction codes',
    help: "What each of the bank's codes means: dishonored check, debit memo or credit memo. While the list is empty, the sign of the amount decides.",
    columns: {
      code: { label: 'Code', type: textLike(/^\d{4}$/, '4 digits') },
      meaning: { label: 'Meaning', type: choiceOf(...Object.keys(kindsByMeaning)) },
    },
    key: ['code'],
    initial: [],
  },
});

export type AdjustmentSettings = ReturnType<typeof settings.parse>;

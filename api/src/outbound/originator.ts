import { setAchOriginator } from '@fisc/exchange';
import { maskedBankAccount } from '@fisc/ledger';
import { defineCommand } from '../actions/mutation.js';
import { effectiveFromInput, exposeSetting } from '../settings/define-setting.js';

const about = {
  bankRoutingNumber: { description: "The routing number of the agency's bank." },
  bankName: { description: "That bank's name, in up to 23 characters." },
  companyName: { description: "The agency's name on taxpayers' statements, in up to 16." },
  companyId: { description: 'The company identification that the bank assigned to the agency.' },
};

exposeSetting('achOriginator', {
  what: 'who the agency is to its bank, in the files that it sends',
  fields: (t) => ({
    bankRoutingNumber: t.exposeString('bankRoutingNumber', about.bankRoutingNumber),
    bankName: t.exposeString('bankName', about.bankName),
    companyName: t.exposeString('companyName', about.companyName),
    companyId: t.exposeString('companyId', about.companyId),
    maskedOffsetAccount: t.string({
      nullable: true,
      description: 'The last digits of the account to which each batch of debits is credited.',
      resolve: ({ offsetAccount }) =>
        maskedBankAccount({ bankAccountLastFour: offsetAccount?.lastFour ?? null }),
    }),
  }),
});

defineCommand(setAchOriginator, {
  description: 'Sets, from a date, who the agency is to its bank. No file is written without it.',
  permission: 'CHANGE_SETTINGS',
  input: (t) => ({
    effectiveFrom: t.field(effectiveFromInput),
    bankRoutingNumber: t.string({ required: true, ...about.bankRoutingNumber }),
    bankName: t.string({ required: true, ...about.bankName }),
    companyName: t.string({ required: true, ...about.companyName }),
    companyId: t.string({ required: true, ...about.companyId }),
    offsetAccountNumber: t.string({
      description:
        "The agency's account, if its bank wants each batch of debits balanced by a credit.",
    }),
    keepOffsetAccount: t.boolean({
      description: 'With no number given, keeps the offset account that is in effect on that date.',
    }),
  }),
});

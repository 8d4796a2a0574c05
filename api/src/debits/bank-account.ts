import type { BankAccountType, HolderType } from '@fisc/db';
import { maskedBankAccount, revealBankAccount } from '@fisc/ledger';
import { defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';

export const BankAccountTypeType = defineEnum<BankAccountType>(
  'BankAccountType',
  'The kind of a bank account.',
  { CHECKING: 'A checking account.', SAVINGS: 'A savings account.' },
);

export const HolderTypeType = defineEnum<HolderType>('HolderType', 'Who holds a bank account.', {
  BUSINESS: 'A business, whose debits are CCD+ entries.',
  INDIVIDUAL: 'A person, whose debits are PPD entries.',
});

defineRecord('BankAccount', {
  description: "A taxpayer's bank account, which the agency may debit. A correction is a new one.",
  permission: 'READ_LEDGER',
  fields: (t) => ({
    routingNumber: t.exposeString('routingNumber', { description: "Its bank's routing number." }),
    type: t.expose('type', { type: BankAccountTypeType, description: 'Checking or savings.' }),
    holderType: t.expose('holderType', { type: HolderTypeType, description: 'Who holds it.' }),
    holderName: t.exposeString('holderName', { description: 'The name on it.' }),
    maskedNumber: t.string({
      description: 'The last digits of its number.',
      resolve: (account) => maskedBankAccount(account) ?? '',
    }),
    number: t.string({
      nullable: true,
      description: 'Reveals its number. Needs `REVEAL`.',
      authScopes: { permission: 'REVEAL' },
      resolve: (account, _, { ledger }) => revealBankAccount(ledger.vault, account),
    }),
  }),
});

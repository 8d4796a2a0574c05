import { bankAccountNumber, command, input, originatorNames, setSetting } from '@fisc/ledger';
import { storeBankAccount, type Books, type SettingValue } from '@fisc/ledger';
import type { Originator } from '@fisc/programs';
import { z } from 'zod';

type OffsetAccount = SettingValue<'achOriginator'>['offsetAccount'];

function sealedOffset({ vault }: Books, number: string): OffsetAccount {
  const { bankAccountSealed, bankAccountLastFour } = storeBankAccount(vault, number);
  return { sealed: bankAccountSealed.toString('base64'), lastFour: bankAccountLastFour };
}

/** Sets `achOriginator`, with the agency's own account number sealed. */
export const setAchOriginator = command({
  kind: 'setAchOriginator',
  input: originatorNames.extend({
    effectiveFrom: input.date,
    offsetAccountNumber: bankAccountNumber.nullish(),
    /** Nobody is shown the number, so a change of name need not make them type it again. */
    keepOffsetAccount: z.boolean().nullish(),
  }),
  run(books, { effectiveFrom, offsetAccountNumber, keepOffsetAccount, ...names }) {
    const before = keepOffsetAccount
      ? books.settings.find('achOriginator', '', effectiveFrom)
      : undefined;
    const offsetAccount = offsetAccountNumber
      ? sealedOffset(books, offsetAccountNumber)
      : (before?.offsetAccount ?? null);
    const value = { ...names, offsetAccount };
    return setSetting.run(books, { name: 'achOriginator', effectiveFrom, value });
  },
});

/** The agency as its bank knows it today. Without the setting, this refuses. */
export function originatorOf({ settings, vault, today }: Books): Originator {
  const { offsetAccount, ...names } = settings.require('achOriginator', '', today);
  const sealed = offsetAccount && Buffer.from(offsetAccount.sealed, 'base64');
  return { ...names, offsetAccountNumber: sealed && vault.open('bank-account', sealed).toString() };
}

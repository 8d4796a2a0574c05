import { rule, type Entry } from '@fisc/formats';
import { suspends, type TxpEntry, type TxpRule } from '../txp/convention.js';
import { fundOf, type Fund } from './codes.js';

export interface BankAccount {
  readonly routing: string;
  readonly account: string;
}

export type BankAccounts = Readonly<Record<Fund, BankAccount>>;

// prettier-ignore
export const defaultBankAccounts: BankAccounts = {
  withholding: { routing: '086507174', account: '8600500' },
  corporate:   { routing: '086507174', account: '8600505' },
  sales:       { routing: '086500634', account: '1015540' },
};

const unpadded = (account: string): string => account.replace(/^[0 ]+/, '');

function paidInto({ routing, account }: BankAccount): (entry: Entry) => boolean {
  const bank = Number(routing.slice(0, 8));
  return ({ receivingBank, batch, line }) => {
    if (receivingBank !== bank) return false;
    const given = batch.entryLayout.fields.account.read(line) ?? '';
    return (
      given === account ||
      (given.length !== account.length && unpadded(given) === unpadded(account))
    );
  };
}

/** The entry must reach the agency, and should reach the account that is kept for its tax. */
export function bankAccountRules(accounts: BankAccounts): TxpRule[] {
  const reaches = {
    withholding: paidInto(accounts.withholding),
    corporate: paidInto(accounts.corporate),
    sales: paidInto(accounts.sales),
  };
  const reachesAgency = (entry: Entry): boolean =>
    reaches.sales(entry) || reaches.withholding(entry) || reaches.corporate(entry);

  const isAgencyAccount = suspends('mo.bank-account', 'conflicting-details', ({ entry }) => {
    if (reachesAgency(entry)) return undefined;
    return entry.batch.entryLayout.fields.account.problem(
      entry.line,
      "The routing and account numbers are not those of one of the agency's bank accounts. " +
        'Use the ones that the agency gives for this tax.',
    );
  });

  const fitsTaxType = rule<TxpEntry>('mo.bank-account-tax', 'warning', ({ entry, code }) => {
    if (!code) return undefined;
    const fund = fundOf(code.taxType);
    if (reaches[fund](entry) || !reachesAgency(entry)) return undefined;
    return entry.batch.entryLayout.fields.account.problem(
      entry.line,
      `This is the agency's bank account for another tax. Use the one for ${fund} tax.`,
    );
  });

  return [isAgencyAccount, fitsTaxType];
}

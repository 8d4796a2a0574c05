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

function isPaidInto(entry: Entry, { routing, account }: BankAccount): boolean {
  if (entry.receivingBank !== Math.floor(Number(routing) / 10)) return false;
  const given = entry.batch.entryLayout.fields.account.read(entry.line) ?? '';
  return given === account || unpadded(given) === unpadded(account);
}

/** The entry must reach the agency, and should reach the account that is kept for its tax. */
export function bankAccountRules(accounts: BankAccounts): TxpRule[] {
  const all = Object.values(accounts);
  const reachesAgency = (entry: Entry): boolean => all.some((each) => isPaidInto(entry, each));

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
    if (isPaidInto(entry, accounts[fund]) || !reachesAgency(entry)) return undefined;
    return entry.batch.entryLayout.fields.account.problem(
      entry.line,
      `This is the agency's bank account for another tax. Use the one for ${fund} tax.`,
    );
  });

  return [isAgencyAccount, fitsTaxType];
}

import { rule, type Entry } from '@fisc/formats';
import type { BankAccount } from './convention.js';
import type { TxpEntry } from './entry-rules.js';
import { suspends, type TxpRule } from './holding-rule.js';
import { bankAccountNameOf, type Scheme } from './scheme.js';

const unpadded = (account: string): string => account.replace(/^[0 ]+/, '');

/** Each rule tries the entry's account against several, so the last one read is kept. */
let last: { entry?: Entry; account: string } = { account: '' };

function accountOf(entry: Entry): string {
  if (last.entry !== entry)
    last = { entry, account: entry.batch.entryLayout.fields.account.read(entry.line) ?? '' };
  return last.account;
}

function paidInto({ routing, account }: BankAccount): (entry: Entry) => boolean {
  const bank = Number(routing.slice(0, 8));
  return (entry) => {
    if (entry.receivingBank !== bank) return false;
    const given = accountOf(entry);
    return (
      given === account ||
      (given.length !== account.length && unpadded(given) === unpadded(account))
    );
  };
}

/** The entry must reach the agency, and should reach the account that is kept for its tax. */
export function bankAccountRules(scheme: Scheme): TxpRule<TxpEntry>[] {
  const { prefix, bankAccounts, codes } = scheme;
  const reachOf = (account: BankAccount | null | undefined): ((entry: Entry) => boolean) =>
    account ? paidInto(account) : () => true;
  const all = Object.values(bankAccounts).map(reachOf);
  const own = new Map(
    [...codes.values()].map((code) => [
      code,
      reachOf(bankAccounts[bankAccountNameOf(scheme, code)]),
    ]),
  );
  const reachesAgency = (entry: Entry): boolean => {
    for (const reaches of all) if (reaches(entry)) return true;
    return all.length === 0;
  };

  const isAgencyAccount = suspends<TxpEntry>(
    `${prefix}.bank-account`,
    'conflicting-details',
    ({ entry }) => {
      if (reachesAgency(entry)) return undefined;
      return entry.batch.entryLayout.fields.account.problem(
        entry.line,
        "The routing and account numbers are not those of one of the agency's bank accounts. " +
          'Use the ones that the agency gives for this tax.',
      );
    },
  );

  const fitsTaxType = rule<TxpEntry>(
    `${prefix}.bank-account-tax`,
    'warning',
    ({ entry, addenda }) => {
      const { code } = addenda;
      if (!code || own.get(code)?.(entry) || !reachesAgency(entry)) return undefined;
      return entry.batch.entryLayout.fields.account.problem(
        entry.line,
        `This is the agency's bank account for another tax. Use its ${bankAccountNameOf(scheme, code)} account.`,
      );
    },
  );

  return all.length > 1 ? [isAgencyAccount, fitsTaxType] : [isAgencyAccount];
}

import { entryDetail, listOf, paymentAddenda, problemOnLine, rule } from '@fisc/formats';
import type { Entry, Rule } from '@fisc/formats';
import type { Addenda } from './addenda.js';
import { bankAccountRules } from './bank-accounts.js';
import { accountInEntry, entryIdPrefixOf } from './entry-id.js';
import { suspends, type TxpRule } from './holding-rule.js';
import type { Scheme } from './scheme.js';
import { notTxpAdvice } from './wording.js';

export interface TxpEntry {
  readonly entry: Entry;
  readonly addenda: Addenda;
}

type EntryRule = TxpRule<TxpEntry>;

const { transactionCode, individualId, name, discretionary } = entryDetail.fields;

/** A mislabeled return or prenote brings money, but is no payment to take on trust. */
const isPayment: EntryRule = suspends('txp.not-a-payment', 'conflicting-details', ({ entry }) => {
  const { purpose, amount, line } = entry;
  if (purpose === 'live' || amount === 0n) return undefined;
  return transactionCode.problem(
    line,
    `Money came under transaction code ${transactionCode.raw(line)}, which is not that of a payment. Use 22.`,
  );
});

/** A prenote tests the bank account, and may do so without an addenda. */
const hasAddenda: EntryRule = suspends('txp.no-addenda', 'unreadable-addenda', ({ entry }) => {
  if (entry.addenda.length > 0 || (entry.purpose === 'prenote' && !entry.amount)) return undefined;
  return problemOnLine(
    entry.line.number,
    'The entry has no addenda to say whose tax it pays. Add one with a TXP segment.',
  );
});

const addendaIsTxp = (scheme: Scheme): EntryRule =>
  suspends('txp.segment', 'unreadable-addenda', ({ entry, addenda }) => {
    const [first] = entry.addenda;
    if (addenda.segment || !first) return undefined;
    return paymentAddenda.fields.information.problem(first, notTxpAdvice(scheme));
  });

/** Whether there is a segment to read, which is asked before anything that it says. */
export function openingRules(scheme: Scheme): EntryRule[] {
  return [isPayment, hasAddenda, addendaIsTxp(scheme)];
}

const zeroEntryIsReturn = ({ prefix, codes }: Scheme): EntryRule =>
  suspends(`${prefix}.zero-entry`, 'conflicting-details', ({ entry, addenda: { code } }) => {
    if (entry.purpose !== 'zero-dollar' || entry.amount !== 0n || !code || code.form)
      return undefined;
    const returns = [...codes.values()].flatMap((each) =>
      each.form ? `${each.form} (${each.code})` : [],
    );
    const fault =
      returns.length > 0
        ? `A zero-dollar entry files a zero ${listOf(returns)}, and cannot be used with ${code.code}.`
        : 'The agency takes no zero-dollar entry. With no tax due, file the return alone.';
    return transactionCode.problem(entry.line, `${fault} For a test, send a prenote (23).`);
  });

/** The addenda decides where a payment posts. The entry should say the same. */
function entryRepeatsId(scheme: Scheme): EntryRule {
  const { taxpayerId: format, entryId } = scheme.convention;
  const check: EntryRule['check'] = ({ entry, addenda: { code, taxpayerId, isIdSound } }) => {
    if (!code || !taxpayerId || !isIdSound) return undefined;
    const [given, prefix] = [individualId.raw(entry.line), entryIdPrefixOf(scheme, code)];
    if (given.slice(prefix.length) === taxpayerId && given.slice(0, prefix.length) === prefix)
      return undefined;
    const [start, rest] = [given.slice(0, prefix.length), given.slice(prefix.length).trim()];
    const isSame = rest.toUpperCase().replace(/^0+/, '') === taxpayerId.replace(/^0+/, '');
    if (start.toUpperCase() === prefix && isSame) return undefined;
    const effect = entryId?.mustMatch ? 'The two must agree.' : 'That is the one that is used.';
    return individualId.problem(
      entry.line,
      `Write ${prefix && `${prefix} and then `}the ${format.label} of the addenda. ${effect}`,
    );
  };
  const code = `${scheme.prefix}.individual-id`;
  return entryId?.mustMatch
    ? suspends(code, 'conflicting-details', check)
    : rule(code, 'warning', check);
}

const entryGivesAccount = (scheme: Scheme, label: string): EntryRule =>
  rule('txp.account-number', 'error', ({ entry, addenda: { code } }) => {
    if (accountInEntry(entry, code, scheme)) return undefined;
    const prefix = entryIdPrefixOf(scheme, code);
    return individualId.problem(
      entry.line,
      `Write ${prefix && `${prefix} and then `}the ${label}, as ${scheme.accountMask?.inWords}. ` +
        `Without it, the account is looked for by the ${scheme.convention.taxpayerId.label} alone.`,
    );
  });

function entryIdRules(scheme: Scheme): EntryRule[] {
  const { entryId } = scheme.convention;
  if (entryId?.accountNumber) return [entryGivesAccount(scheme, entryId.accountNumber.label)];
  return entryId ? [entryRepeatsId(scheme)] : [];
}

const entryIsMarked = (mark: string): EntryRule =>
  rule('txp.entry-mark', 'warning', ({ entry: { line } }) =>
    discretionary.read(line) === mark
      ? undefined
      : discretionary.problem(line, `Write ${mark} here.`),
  );

/** For every credit, prenote and zero-dollar entry, after the rules of its addenda. */
export function entryRules(scheme: Scheme): EntryRule[] {
  const { prefix, convention } = scheme;
  return [
    zeroEntryIsReturn(scheme),
    ...entryIdRules(scheme),
    ...(convention.entryMark ? [entryIsMarked(convention.entryMark)] : []),
    rule(`${prefix}.transaction-code`, 'warning', ({ entry }) => {
      if (entry.transactionCode < 30) return undefined;
      const message = "The agency's accounts are checking accounts. Use 22, or 23 for a prenote.";
      return transactionCode.problem(entry.line, message);
    }),
    rule(`${prefix}.taxpayer-name`, 'warning', ({ entry: { batch, line } }) => {
      if (batch.entryLayout !== entryDetail || !name.isBlank(line)) return undefined;
      return name.problem(line, "The name is blank. Give the taxpayer's own, not a preparer's.");
    }),
    ...bankAccountRules(scheme),
  ];
}

export function debitRules({ prefix }: Scheme): Rule<Entry>[] {
  const isReversal = rule<Entry>(`${prefix}.debit`, 'warning', ({ line, batch, purpose }) => {
    if (batch.isReversal || purpose === 'return') return undefined;
    return transactionCode.problem(
      line,
      'A debit may only take back a credit in full, in a batch described as REVERSAL. ' +
        'To pay, send a credit (22).',
    );
  });
  return [isReversal];
}

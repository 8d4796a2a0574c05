import type { TxpElement } from '@fisc/formats';
import { nationalElements } from './convention.js';
import type { BankAccounts, ConventionElement, TaxTypeCode, TxpConvention } from './convention.js';
import { IdMask } from './id-mask.js';

export type Element = TxpElement & ConventionElement;

export interface AmountSlot {
  readonly type: Element | undefined;
  readonly amount: Element;
}

/** A convention with an agency's settings, prepared once for reading and writing. */
export interface Scheme {
  readonly convention: TxpConvention;
  /** Starts the codes of the rules that differ from one agency to the next. */
  readonly prefix: string;
  readonly elements: readonly Element[];
  readonly taxpayerId: Element;
  readonly taxType: Element | undefined;
  readonly period: Element | undefined;
  readonly amounts: readonly AmountSlot[];
  readonly idMask: IdMask;
  /** For an account number in the entry's identification number. */
  readonly accountMask: IdMask | undefined;
  readonly codes: ReadonlyMap<string, TaxTypeCode>;
  /** With no `tax-type` element, the code of every payment. */
  readonly onlyCode: TaxTypeCode | undefined;
  readonly bankAccounts: BankAccounts;
  readonly pennyTestLimit: bigint;
}

// prettier-ignore
const names: Readonly<Record<ConventionElement['holds'], readonly string[]>> = {
  'taxpayer-id':  ['Taxpayer ID'],
  'fein':         ['FEIN'],
  'tax-type':     ['Tax type code'],
  'period':       ['Tax period end'],
  'amount-type':  ['Amount type', 'Second amount type', 'Third amount type', 'Further amount type'],
  'amount':       ['Tax amount', 'Second amount', 'Third amount', 'Further amount'],
  'verification': ['Verification'],
  'fixed':        ['Fixed text'],
  'unread':       ["Sender's own data"],
};

function privacyOf({ holds }: ConventionElement, isTin: boolean): TxpElement['privacy'] {
  if (holds === 'amount') return 'public';
  const isSecret =
    holds === 'fein' || holds === 'verification' || (holds === 'taxpayer-id' && isTin);
  return isSecret ? 'sensitive' : 'free-text';
}

function elementsOf({ elements = nationalElements, taxpayerId }: TxpConvention): Element[] {
  return elements.map((element, index) => {
    const earlier = elements.slice(0, index).filter(({ holds }) => holds === element.holds).length;
    const choices = names[element.holds];
    // Every element has the same keys, which keeps the reading of them quick.
    return {
      holds: element.holds,
      text: element.text,
      width: element.width,
      position: index + 1,
      name: choices[Math.min(earlier, choices.length - 1)] ?? '',
      privacy: privacyOf(element, taxpayerId.isTin ?? false),
    };
  });
}

export function schemeOf(
  convention: TxpConvention,
  prefix: string,
  { taxTypeCodes, bankAccounts }: Pick<TxpConvention, 'taxTypeCodes' | 'bankAccounts'> = convention,
): Scheme {
  const elements = elementsOf(convention);
  const find = (role: Element['holds']): Element | undefined =>
    elements.find(({ holds }) => holds === role);
  const [taxpayerId, taxType] = [find('taxpayer-id'), find('tax-type')];
  if (!taxpayerId) throw new Error(`${convention.id} has no taxpayer-id element.`);
  const accountNumber = convention.entryId?.accountNumber;
  return {
    convention,
    prefix,
    elements,
    taxpayerId,
    taxType,
    period: find('period'),
    amounts: elements.flatMap((amount, index) => {
      const before = elements[index - 1];
      const type = before?.holds === 'amount-type' ? before : undefined;
      return amount.holds === 'amount' ? [{ type, amount }] : [];
    }),
    idMask: new IdMask(convention.taxpayerId.mask),
    accountMask: accountNumber && new IdMask(accountNumber.mask),
    codes: new Map(taxTypeCodes.map((each) => [each.code, each])),
    onlyCode: taxType ? undefined : taxTypeCodes[0],
    bankAccounts: bankAccounts ?? {},
    pennyTestLimit: BigInt(convention.pennyTestLimit ?? 0),
  };
}

/** The name of the bank account that a code is paid into. */
export function bankAccountNameOf({ bankAccounts }: Scheme, code: TaxTypeCode): string {
  return code.bankAccount ?? Object.keys(bankAccounts)[0] ?? '';
}

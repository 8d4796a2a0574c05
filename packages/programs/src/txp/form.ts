import { amountTypesOf, keyOf } from './convention.js';
import type { Element, Scheme } from './scheme.js';

export interface FormId {
  readonly label: string;
  /** Such as "8 digits". */
  readonly hint: string;
}

export interface FormCode {
  readonly code: string;
  readonly name: string;
  readonly taxType: string;
  /** The return that it files, if it files one. */
  readonly form: string | null;
  readonly amountTypes: readonly {
    readonly key: string;
    readonly label: string;
    readonly subtracts: boolean;
  }[];
}

/** What to ask a filer, for an `AddendaRequest`. */
export interface AddendaForm {
  readonly taxpayerId: FormId;
  readonly accountNumber: FormId | null;
  readonly asksForFein: boolean;
  /** If not, there is one code, and the request need not name it. */
  readonly asksForTaxType: boolean;
  readonly asksForVerification: boolean;
  readonly period: 'month' | 'quarter' | null;
  readonly codes: readonly FormCode[];
}

export function formOf({ convention, elements, idMask, accountMask, codes }: Scheme): AddendaForm {
  const has = (role: Element['holds']): boolean => elements.some(({ holds }) => holds === role);
  const account = convention.entryId?.accountNumber;
  return {
    taxpayerId: { label: convention.taxpayerId.label, hint: idMask.inWords },
    accountNumber:
      account && accountMask ? { label: account.label, hint: accountMask.inWords } : null,
    asksForFein: has('fein'),
    asksForTaxType: has('tax-type'),
    // The national segment has a place for one, which few agencies use.
    asksForVerification: convention.elements !== undefined && has('verification'),
    period: has('period') ? (convention.period?.ends ?? 'month') : null,
    codes: [...codes.values()].map((each) => ({
      code: each.code,
      name: each.name,
      taxType: each.taxType,
      form: each.form ?? null,
      amountTypes: amountTypesOf(convention, each).map((type) => ({
        key: keyOf(type),
        label: type.label,
        subtracts: type.subtracts ?? false,
      })),
    })),
  };
}

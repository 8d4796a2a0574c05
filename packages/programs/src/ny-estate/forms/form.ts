import { formatMoney } from '@fisc/formats';
import type { Field, IsoDate, Line, Problem, RecordLayout, Rule, RuleHeading } from '@fisc/formats';
import type { DeclaredReturn, PaymentType, ReturnLine } from '../../items.js';

/** What every form has, each in its own columns. */
export type SharedFields = Readonly<
  Record<'ftn' | 'lastName' | 'firstName' | 'taxpayerId', Field<string>> &
    Record<'printDate' | 'periodEnd' | 'postmark' | 'receiptDate' | 'depositDate', Field<IsoDate>> &
    Partial<Record<'county' | 'courtCounty', Field<string>>> &
    Partial<Record<'country' | 'attorneyCountry' | 'executorCountry', Field<string>>>
>;

export interface Form {
  readonly layout: RecordLayout & { readonly fields: SharedFields };
  /** Absent: estate tax, whose period is the date of death. */
  readonly isTransferTax?: boolean;
  /** The earliest date of death that it serves, if that is not May 26, 1990. */
  readonly firstDeath?: IsoDate;
  readonly paymentType: PaymentType;
  readonly rules: readonly Rule<Line>[];
  /** Absent on a form that declares no tax. */
  readonly declares?: {
    readonly filing: DeclaredReturn['filing'];
    readonly lines: readonly (readonly [number: string, field: Field<bigint>])[];
    /** Where a finding about the tax due points. */
    readonly taxField: Field<bigint>;
    taxDue(line: Line): bigint;
    readonly series?: (line: Line) => string | undefined;
  };
}

/** A line that is left blank is zero. */
export function cents(field: Field<bigint>, line: Line): bigint {
  return field.read(line) ?? 0n;
}

export function linesOf({ lines }: NonNullable<Form['declares']>, line: Line): ReturnLine[] {
  return lines.map(([number, field]) => ({
    number,
    label: field.name,
    amount: cents(field, line),
  }));
}

export function formRule(
  heading: RuleHeading,
  check: (line: Line) => Problem | undefined,
): Rule<Line> {
  return { ...heading, check };
}

type Closing = Readonly<Record<'paid' | 'balanceDue' | 'overpayment', Field<bigint>>>;

/** The tax that a form's last three lines imply. */
export function impliedTax({ paid, balanceDue, overpayment }: Closing, line: Line): bigint {
  return cents(paid, line) + cents(balanceDue, line) - cents(overpayment, line);
}

/** Filers may round each line to the dollar. */
export function balanceProblem(fields: Closing, line: Line, tax: bigint): Problem | undefined {
  const implied = impliedTax(fields, line);
  if (implied - tax <= 100n && tax - implied <= 100n) return undefined;
  const message = `The payments and the balance imply a tax of ${formatMoney(implied)}, and the lines above them give ${formatMoney(tax)}. Check them against the paper return.`;
  return fields.balanceDue.problem(line, message);
}

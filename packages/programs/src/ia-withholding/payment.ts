import type { Finding, PositionalRow } from '@fisc/formats';
import type { DebitRequestItem, ReturnFact } from '../items.js';
import { intakeRule, type DescribedRule } from '../reference/rule-book.js';
import { debitKeys, paymentColumns, paymentMethods } from './columns.js';
import type { Placement } from './filing.js';
import type { Paying } from './payment-edits.js';

const debitFields: readonly (string | null)[] = debitKeys.map((key) => paymentColumns[key].name);

/** The row's faults, less those in the columns that its payment method ignores. */
export function faultsThatCount({ values, faults }: PositionalRow): readonly Finding[] {
  if (values.method === 'E') return faults;
  return faults.filter(({ field }) => !debitFields.includes(field));
}

/** The debit that a row asks for, if it asks for one. */
export function debitsOf(
  { row, arrival }: Paying,
  placement: Placement,
  purpose: Pick<DebitRequestItem, 'paymentType' | 'returnLine'>,
): DebitRequestItem[] {
  const { method, payment, paymentDate, routingNumber, accountNumber, accountType } = row.values;
  if (method !== 'E') return [];
  const { earliestPayment } = arrival;
  const isSound = placement.outcome === 'accepted' && routingNumber && accountNumber;
  return [
    {
      kind: 'debit_request',
      ...placement,
      ...purpose,
      amount: payment,
      settlementDate: paymentDate && paymentDate < earliestPayment ? earliestPayment : paymentDate,
      bankAccount: isSound
        ? {
            routingNumber,
            accountNumber,
            accountType: accountType === 'S' ? 'savings' : 'checking',
            holderType: 'business',
          }
        : null,
    },
  ];
}

export function methodFacts({ row: { values } }: Paying): ReturnFact[] {
  return values.method ? [{ label: 'Payment Method', value: paymentMethods[values.method] }] : [];
}

/** What intake may say of these debits, beyond its usual checks. */
export const debitRules: readonly DescribedRule[] = [
  intakeRule('debit.unknown-account', { description: "The debit's account is not registered." }),
  intakeRule('debit.closed-account', { description: "The debit's account is closed." }),
  intakeRule('debit.amount', { description: 'The debit is over $99,999,999.99.' }),
  intakeRule('debit.no-originator', {
    level: 'warning',
    description: 'The agency has set no ACH originator, so the debits wait.',
  }),
];

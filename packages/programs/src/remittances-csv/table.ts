import { column, date, identifier, money, oneOf, table, type Row } from '@fisc/formats';
import { periodEndAliases, shared } from '../csv/columns.js';
import type { PaymentMethod, PaymentType } from '../items.js';

const method = oneOf<PaymentMethod>(
  ['check', 'cash', 'money-order', 'card', 'local', 'ach-credit', 'ach-debit', 'wire'],
  { cheque: 'check', 'credit-card': 'card', 'debit-card': 'card', 'wire-transfer': 'wire' },
);

const paymentType = oneOf<PaymentType>(['return', 'estimated', 'bill'], { estimate: 'estimated' });

// prettier-ignore
export const remittances = table('Payment', {
  dln:           column('dln',            identifier,  'may-be-blank', ['document locator number'], 'public'),
  accountNumber: shared.accountNumber,
  taxType:       shared.taxType,
  periodEnd:     column('period_end',     date,        'may-be-blank', periodEndAliases),
  amount:        column('amount',         money,       'required',     ['payment amount', 'amount paid']),
  submittedDate: shared.submittedDate,
  method:        column('method',         method,      'required',     ['payment method']),
  paymentType:   column('payment_type',   paymentType, 'required'),
  voucherNumber: column('voucher_number', identifier,  'optional',     ['voucher'], 'public'),
  billNumber:    column('bill_number',    identifier,  'optional',     ['bill'], 'public'),
});

export type PaymentRow = Row<typeof remittances.columns>;

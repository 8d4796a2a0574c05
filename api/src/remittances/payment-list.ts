import { accountNamed } from '../debits/account-named.js';
import { amountFilters, filter, idFilter, taxTypeFilter } from '../lists/filters.js';
import { byAmount, byArrival, defineList } from '../lists/list.js';
import { PaymentStatusType, PaymentTypeType } from './enums.js';
import { summarizePayments } from './payment-totals.js';
import { remittanceFilters } from './remittance-list.js';

const payments = defineList('Payment', {
  permission: 'READ_LEDGER',
  sums: 'amount',
  summarize: summarizePayments,
  orders: { ...byArrival, ...byAmount },
  filters: {
    accountId: idFilter('Account', 'Only those to this account.', (accountId) => ({
      period: { accountId },
    })),
    taxType: taxTypeFilter((taxType) => ({ period: { account: { taxType } } })),
    type: filter(PaymentTypeType, 'Only those of this type.', (type) => ({ type })),
    status: filter(
      PaymentStatusType,
      'Only those with this status. Give `POSTED` for a total that counts moved money once.',
      (status) => ({ status }),
    ),
    billNumber: filter('String', 'Only those that name this bill.', (number) => ({
      billNumber: number.trim(),
    })),
    ...amountFilters((amount) => ({ amount })),
    ...remittanceFilters((remittance) => ({ remittance })),
    search: filter('String', "Part of the account's name or number.", (text) => ({
      period: { account: accountNamed(text) },
    })),
  },
});

payments.addToQuery('payments', { description: "All the agency's payments." });
payments.addTo('Period', 'payments', { by: 'periodId', description: 'The payments made to it.' });
payments.addTo('Remittance', 'payments', {
  by: 'remittanceId',
  description: 'The payments that it made.',
  defaults: { orderBy: 'OLDEST' },
});

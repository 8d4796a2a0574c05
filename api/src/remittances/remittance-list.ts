import type { Prisma } from '@fisc/db';
import {
  amountFilters,
  containing,
  dateFilters,
  filter,
  idFilter,
  type Filters,
} from '../lists/filters.js';
import { byAmount, byArrival, defineList, sortedBy } from '../lists/list.js';
import { PaymentMethodType, RemittanceStatusType } from './enums.js';

/** The filters by which a remittance, or any part of one, is found. */
export function remittanceFilters<Where>(
  where: (remittance: Prisma.RemittanceWhereInput) => NoInfer<Where>,
): Filters<Where> {
  return {
    dln: filter('String', 'Exactly this DLN.', (dln) => where({ dln: dln.trim() })),
    traceNumber: filter('String', 'Exactly this ACH trace number.', (trace) =>
      where({ traceNumber: trace.trim() }),
    ),
    payerName: filter('String', "Part of the payer's name.", (name) =>
      where({ payerName: containing(name) }),
    ),
    method: filter(PaymentMethodType, 'Only those paid by this method.', (method) =>
      where({ method }),
    ),
    transmissionId: idFilter(
      'Transmission',
      'Only those that came in this file.',
      (transmissionId) => where({ transmissionId }),
    ),
    ...dateFilters('submitted', (submittedDate) => where({ submittedDate })),
    ...dateFilters('deposited', (depositDate) => where({ depositDate })),
  };
}

const remittances = defineList('Remittance', {
  permission: 'READ_LEDGER',
  sums: 'amount',
  orders: {
    ...byArrival,
    ...byAmount,
    LATEST_DEPOSIT: ['depositDate', 'desc', 'The latest deposited comes first.'],
    EARLIEST_DEPOSIT: ['depositDate', 'asc', 'The earliest deposited comes first.'],
    ...sortedBy('DLN', 'dln', 'DLN'),
    ...sortedBy('SUBMITTED', 'submittedDate', 'submitted date'),
  },
  filters: {
    ...remittanceFilters((remittance) => remittance),
    status: filter(RemittanceStatusType, 'Only those with this status.', (status) => ({ status })),
    checkNumber: filter('String', 'Exactly this check number.', (number) => ({
      detail: { checkNumber: number.trim() },
    })),
    ...amountFilters((amount) => ({ amount })),
  },
});

remittances.addToQuery('remittances', { description: 'All money that has arrived.' });
remittances.addTo('Transmission', 'remittances', {
  by: 'transmissionId',
  description: 'The money that came in it.',
  defaults: { orderBy: 'OLDEST' },
});

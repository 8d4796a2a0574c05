import { loadSettings, readyToSendBack } from '@fisc/exchange';
import { todayOf } from '@fisc/ledger';
import { amountFilters, dateFilters, filter, idFilter, taxTypeFilter } from '../lists/filters.js';
import { byAmount, byArrival, defineList } from '../lists/list.js';
import { remittanceFilters } from '../remittances/remittance-list.js';
import { SuspenseReasonType, SuspenseStatusType } from './enums.js';

const suspenseItems = defineList('SuspenseItem', {
  permission: 'READ_LEDGER',
  sums: 'amount',
  orders: { OLDEST: byArrival.OLDEST, NEWEST: byArrival.NEWEST, ...byAmount },
  filters: {
    status: filter(
      SuspenseStatusType,
      'Only those with this status. Null gives all.',
      (status) => ({ status }),
    ),
    reasonCode: filter(SuspenseReasonType, 'Only those held for this reason.', (reason) => ({
      reason,
    })),
    readyToSendBack: filter(
      'Boolean',
      'Only the whole ACH credits that are marked for return or have waited out their time, or only the others. Give `status: null` with it.',
      async (isReady, { ledger }) => {
        const ready = readyToSendBack(await loadSettings(ledger), todayOf(ledger));
        return isReady ? ready : { NOT: ready };
      },
    ),
    returnFileId: idFilter(
      'OutboundFile',
      'Only those that went back in this file.',
      (returnFileId) => ({ returnFileId }),
    ),
    taxType: taxTypeFilter((taxType) => ({ taxType })),
    ...amountFilters((amount) => ({ amount })),
    ...dateFilters('suspended', (suspendedOn) => ({ suspendedOn })),
    ...remittanceFilters((remittance) => ({ remittance })),
  },
});

suspenseItems.addToQuery('suspenseItems', {
  description: 'Money that could not be posted: the open items, unless `status` asks for others.',
  defaults: { status: 'OPEN' },
});
suspenseItems.addTo('Remittance', 'suspenseItems', {
  by: 'remittanceId',
  description: 'Its parts that are or were in suspense.',
});

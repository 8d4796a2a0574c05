import { containing, filter, idFilter, momentFilters } from '../lists/filters.js';
import { byArrival, defineList, sortedBy } from '../lists/list.js';
import { AcknowledgmentStatusType, DirectionType } from './interchange.js';

defineList('Interchange', {
  permission: 'READ_TRANSMISSIONS',
  orders: { ...byArrival, ...sortedBy('PARTNER', 'partner', 'partner') },
  filters: {
    direction: filter(DirectionType, 'Only those that went this way.', (direction) => ({
      direction,
    })),
    status: filter(AcknowledgmentStatusType, 'Only those with this status.', (status) => ({
      status,
    })),
    isOverdue: filter(
      'Boolean',
      'Only those whose 997 is overdue, or only the others.',
      (isOverdue, { ledger }) => {
        const overdue = { status: 'AWAITED', answerDueAt: { lte: ledger.clock() } } as const;
        return isOverdue ? overdue : { NOT: overdue };
      },
    ),
    isTest: filter('Boolean', 'Only the tests, or only the others.', (isTest) => ({ isTest })),
    partner: filter('String', "Part of the partner's id, as it is shown.", (text) => ({
      partner: containing(text),
    })),
    controlNumber: filter('String', 'Only those with this ISA13.', (text) => ({
      controlNumber: text.trim().replace(/^0+(?=\d)/, ''),
    })),
    transmissionId: idFilter(
      'Transmission',
      'Only those that came in this file, or answer it.',
      (transmissionId) => ({ transmissionId }),
    ),
    ...momentFilters('exchanged', (exchangedAt) => ({ exchangedAt })),
  },
}).addToQuery('interchanges', { description: 'The X12 interchanges that came in and went out.' });

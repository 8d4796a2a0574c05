import { containing, filter, idFilter, momentFilters } from '../lists/filters.js';
import { defineList } from '../lists/list.js';
import { TransmissionStatusType, VerdictType } from './transmission.js';

const transmissions = defineList('Transmission', {
  permission: 'READ_TRANSMISSIONS',
  orders: {
    NEWEST: ['receivedAt', 'desc', 'The last received comes first.'],
    OLDEST: ['receivedAt', 'asc', 'The first received comes first.'],
    FILE_NAME: ['fileName', 'asc', 'By file name, from A to Z.'],
    FILE_NAME_DESCENDING: ['fileName', 'desc', 'By file name, from Z to A.'],
  },
  filters: {
    fileName: filter('String', 'Part of the file name.', (name) => ({
      fileName: containing(name),
    })),
    sender: filter('String', "Part of the sender's name.", (name) => ({
      senderName: containing(name),
    })),
    program: filter('String', 'Only those of the program with this id.', (program) => ({
      program,
    })),
    status: filter(TransmissionStatusType, 'Only those with this status.', (status) => ({
      status,
    })),
    verdict: filter(VerdictType, 'Only those with this verdict.', (verdict) => ({ verdict })),
    errorCode: filter('String', 'Only those that have an error with this code.', (code) => ({
      findings: { some: { code, severity: 'ERROR' } },
    })),
    isTest: filter('Boolean', 'Only the tests, or only the others.', (isTest) => ({ isTest })),
    partnerId: idFilter('Partner', 'Only those from this partner.', (partnerId) => ({ partnerId })),
    ...momentFilters('received', (receivedAt) => ({ receivedAt })),
  },
});

transmissions.addToQuery('transmissions', { description: 'The files that have been received.' });

import type { Severity } from '@fisc/db';
import { defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { filter } from '../lists/filters.js';
import { defineList } from '../lists/list.js';

export const SeverityType = defineEnum<Severity>('Severity', 'How much a finding matters.', {
  ERROR: 'It kept an item, or the whole file, from posting as it was sent.',
  WARNING: 'It should be mended, but kept nothing from posting.',
});

defineRecord('Finding', {
  description: 'Something wrong in a file, and where.',
  permission: 'READ_TRANSMISSIONS',
  links: { transmission: { to: 'Transmission', by: 'transmissionId', description: 'Its file.' } },
  fields: (t) => ({
    severity: t.expose('severity', { type: SeverityType, description: 'How much it matters.' }),
    code: t.exposeString('code', {
      description: "The rule's stable code, such as `txp.period-date`.",
    }),
    agencyCode: t.exposeString('agencyCode', {
      nullable: true,
      description: "The guide's own error code, where it has one.",
    }),
    message: t.exposeString('message', { description: 'What is wrong, and what to do.' }),
    field: t.exposeString('field', {
      nullable: true,
      description: 'The name of the field at fault.',
    }),
    line: t.exposeInt('line', {
      nullable: true,
      description: 'Its line, counting from 1. Null if it concerns the whole file.',
    }),
    column: t.exposeInt('column', {
      nullable: true,
      description: 'Its first column, counting from 1.',
    }),
    length: t.exposeInt('length', { nullable: true, description: 'How many columns it covers.' }),
  }),
});

const findings = defineList('Finding', {
  permission: 'READ_TRANSMISSIONS',
  orders: {
    FIRST_LINE: ['id', 'asc', 'In the order of the file.'],
    LAST_LINE: ['id', 'desc', 'From the end of the file.'],
    CODE: ['code', 'asc', 'By code, and then in the order of the file.'],
  },
  filters: {
    severity: filter(SeverityType, 'Only those of this severity.', (severity) => ({ severity })),
    code: filter('String', 'Only those with this code.', (code) => ({ code })),
    fromLine: filter('Int', 'Only those on this line or later.', (gte) => ({ line: { gte } })),
    toLine: filter('Int', 'Only those on this line or earlier.', (lte) => ({ line: { lte } })),
  },
});

findings.addTo('Transmission', 'findings', {
  by: 'transmissionId',
  description: 'What is wrong in it.',
});

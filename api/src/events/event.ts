import type { EventType } from '@fisc/db';
import { readOutcome } from '@fisc/ledger';
import { builder, defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { PairStatusType } from '../pairing/paired-file.js';
import { VerdictType } from '../transmissions/transmission.js';

export const EventTypeType = defineEnum<EventType>('EventType', 'What an event tells of.', {
  LEDGER_CHANGED:
    'An action posted entries, moved money into or out of suspense, issued a bill, or changed an account or a period.',
  TRANSMISSION_RECEIVED: 'A file was stored.',
  TRANSMISSION_PROCESSED:
    'A file got its verdict. One that waited for its partner gets a verdict again.',
  TRANSMISSION_SET_ASIDE: 'The intake of a file failed too often, and staff must retry it.',
  TRANSMISSION_SETTLED: 'A file that posts only with a partner waits no more.',
});

defineRecord('Event', {
  description: 'Something that happened to the ledger or to a transmission.',
  permission: 'READ_LEDGER',
  lookUp: true,
  links: {
    action: {
      to: 'Action',
      by: 'actionId',
      nullable: true,
      description: 'The action that did it. Its `entries` are all that it posted.',
    },
    transmission: {
      to: 'Transmission',
      by: 'transmissionId',
      nullable: true,
      description: 'The file, as it stands now. Null for `LEDGER_CHANGED`.',
    },
  },
  fields: (t) => ({
    type: t.expose('type', { type: EventTypeType, description: 'What happened.' }),
    occurredAt: t.expose('occurredAt', {
      type: 'DateTime',
      description: 'When its work began, which need not be in the order of the feed.',
    }),
    cursor: t.exposeString('cursor', {
      description: 'Give it to `feed` as `after` to get the events that follow this one.',
    }),
    position: t.string({
      nullable: true,
      description:
        "Its number in the agency's feed, from 1 and with no gaps. Null only until the feed is read.",
      resolve: ({ position }) => position?.toString(),
    }),
    verdict: t.expose('verdict', {
      type: VerdictType,
      nullable: true,
      description: 'For `TRANSMISSION_PROCESSED`, the verdict that the file got then.',
    }),
    pairStatus: t.expose('pairStatus', {
      type: PairStatusType,
      nullable: true,
      description: 'For `TRANSMISSION_SETTLED`, how the file was settled.',
    }),
  }),
});

builder.objectField('Action', 'remittance', (t) =>
  t.field({
    type: 'Remittance',
    nullable: true,
    description: 'The one remittance that it made or concerns. Null for the posting of a file.',
    resolve: (action, _, { rows }) => rows.find('Remittance', readOutcome(action).remittanceId),
  }),
);

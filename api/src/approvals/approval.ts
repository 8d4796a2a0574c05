import type { ApprovalKind, ApprovalStatus } from '@fisc/db';
import { authorsOfPerson } from '@fisc/ledger';
import { accountNamed } from '../debits/account-named.js';
import { EntryTypeType } from '../entries/enums.js';
import { defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { amountFilters, filter } from '../lists/filters.js';
import { byAmount, byArrival, defineList } from '../lists/list.js';

const ApprovalKindType = defineEnum<ApprovalKind>('ApprovalKind', 'What needs a second person.', {
  REFUND: 'A refund above the limit.',
  WAIVER: 'A waiver above the limit.',
});

const ApprovalStatusType = defineEnum<ApprovalStatus>(
  'ApprovalStatus',
  'Whether a request has been decided.',
  {
    WAITING: 'Not yet. Nothing has posted.',
    APPROVED: 'It was approved, and has posted.',
    DECLINED: 'It was declined.',
  },
);

defineRecord('Approval', {
  description: 'A refund or a waiver that needs a second person.',
  permission: 'READ_LEDGER',
  lookUp: true,
  links: {
    period: { to: 'Period', by: 'periodId', description: 'The period that it would post to.' },
    request: { to: 'Action', by: 'requestId', description: 'Who asked, when and why.' },
    decision: {
      to: 'Action',
      by: 'decisionId',
      nullable: true,
      description: 'Who decided, when and why.',
    },
  },
  fields: (t) => ({
    kind: t.expose('kind', { type: ApprovalKindType, description: 'What is asked for.' }),
    amount: t.expose('amount', { type: 'Money', description: 'The amount asked for.' }),
    waives: t.expose('waives', {
      type: EntryTypeType,
      nullable: true,
      description: 'For a waiver: `PENALTY` or `INTEREST`.',
    }),
    status: t.expose('status', {
      type: ApprovalStatusType,
      description: 'Whether it has been decided.',
    }),
    requestedByViewer: t.boolean({
      description: 'Whether the caller asked for it, and so may not approve it.',
      resolve: async ({ requestId }, _, { rows, user, wholeLedger }) => {
        const own = await rows.once('own authors', () => authorsOfPerson(wholeLedger.db, user.id));
        return own.has((await rows.get('Action', requestId)).authorId);
      },
    }),
  }),
});

const approvals = defineList('Approval', {
  permission: 'READ_LEDGER',
  sums: 'amount',
  orders: { ...byArrival, ...byAmount },
  filters: {
    status: filter(ApprovalStatusType, 'Only those with this status.', (status) => ({ status })),
    kind: filter(ApprovalKindType, 'Only those of this kind.', (kind) => ({ kind })),
    ...amountFilters((amount) => ({ amount })),
    search: filter('String', "Part of the account's name or number.", (text) => ({
      period: { account: accountNamed(text) },
    })),
  },
});

approvals.addToQuery('approvals', { description: 'The requests for approval.' });
approvals.addTo('Period', 'approvals', {
  by: 'periodId',
  description: 'Its requests for approval.',
});

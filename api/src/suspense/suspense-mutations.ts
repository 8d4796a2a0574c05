import * as ledger from '@fisc/ledger';
import { defineCommand } from '../actions/mutation.js';
import { builder } from '../graphql/builder.js';
import { idOf } from '../graphql/ids.js';

const itemIds = idOf('SuspenseItem', 'The items, up to 500.');

const SuspensePartInput = builder.inputType('SuspensePartInput', {
  description: 'Where an item, or a part of it, goes.',
  fields: (t) => ({
    accountId: t.id(idOf('Account', 'The account.')),
    periodEnd: t.field({
      type: 'Date',
      description:
        "Any day of the period. Without one, the item's own period or else the oldest debt is paid.",
    }),
    amount: t.field({ type: 'Money', description: 'The whole item, unless given.' }),
  }),
});

const SuspensePostingInput = builder.inputType('SuspensePostingInput', {
  description: 'How to post one item.',
  fields: (t) => ({
    itemId: t.id(idOf('SuspenseItem', 'The item.')),
    parts: t.field({
      type: [SuspensePartInput],
      required: true,
      description:
        'One part posts it, and several split it. What they leave over stays in suspense.',
    }),
  }),
});

defineCommand(ledger.postSuspense, {
  description: 'Posts or splits items in suspense: all of them, or none.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    items: t.field({
      type: [SuspensePostingInput],
      required: true,
      description: 'The items, up to 500.',
    }),
  }),
});

defineCommand(ledger.markForReturn, {
  description: 'Marks items in suspense to be returned to their senders.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({ itemIds: t.idList(itemIds) }),
});

defineCommand(ledger.reopenSuspense, {
  description: 'Puts items that were marked for return back in the queue.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({ itemIds: t.idList(itemIds) }),
});

defineCommand(ledger.matchDebit, {
  description: 'Matches a debit in suspense to the credit that it takes back, and reverses both.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    itemId: t.id(idOf('SuspenseItem', 'The debit.')),
    remittanceId: t.id(idOf('Remittance', 'The credit, of the same amount.')),
  }),
});

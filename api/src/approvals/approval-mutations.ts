import * as ledger from '@fisc/ledger';
import { defineCommand } from '../actions/mutation.js';
import { idOf } from '../graphql/ids.js';

const approvalId = idOf('Approval', 'The request.');

defineCommand(ledger.approve, {
  description: 'Approves a refund or a waiver that someone else asked for, and posts it.',
  permission: 'APPROVE',
  input: (t) => ({ approvalId: t.id(approvalId) }),
});

defineCommand(ledger.decline, {
  description: "Declines a refund or a waiver, or withdraws one's own request.",
  permission: 'APPROVE',
  input: (t) => ({ approvalId: t.id(approvalId) }),
});

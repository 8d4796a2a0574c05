import * as ledger from '@fisc/ledger';
import { defineCommand } from '../actions/mutation.js';
import { idOf } from '../graphql/ids.js';

defineCommand(ledger.issueBill, {
  description: 'Issues a numbered bill for all that a period owes.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    periodId: t.id(idOf('Period', 'The period.')),
    payBy: t.field({
      type: 'Date',
      required: true,
      description: 'When it must be paid. It rolls to the next business day.',
    }),
  }),
});

defineCommand(ledger.setStatuteBypass, {
  description: 'Allows a period to be billed although it is out of statute, or stops allowing it.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({
    periodId: t.id(idOf('Period', 'The period.')),
    bypass: t.boolean({ required: true, description: 'Whether to allow it.' }),
  }),
});

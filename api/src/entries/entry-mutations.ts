import * as ledger from '@fisc/ledger';
import { defineCommand } from '../actions/mutation.js';
import { idOf } from '../graphql/ids.js';

defineCommand(ledger.reverseEntry, {
  description: 'Takes back a return, an assessment, a refund or a carried credit.',
  permission: 'CHANGE_LEDGER',
  input: (t) => ({ entryId: t.id(idOf('Entry', 'The entry.')) }),
});

import { sendBack } from '@fisc/exchange';
import { defineCommand } from '../actions/mutation.js';
import { idOf } from '../graphql/ids.js';

defineCommand(sendBack, {
  description:
    'Approves sending ACH credits in suspense back, and writes their return file. Whoever marked an item for return cannot approve it.',
  permission: 'APPROVE',
  input: (t) => ({
    itemIds: t.idList(idOf('SuspenseItem', 'Up to 500 items that are `readyToSendBack`.')),
  }),
});

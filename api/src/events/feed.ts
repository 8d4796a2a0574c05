import { latestEvent, positionOf, readFeed, type FeedPage } from '@fisc/exchange';
import { costly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';
import { clientError } from '../graphql/errors.js';
import { pageSize, pagingArguments } from '../lists/paging.js';
import { EventTypeType } from './event.js';

const FeedPageType = builder.objectRef<FeedPage>('FeedPage').implement({
  description: 'Some events of the feed, and where to go on from.',
  fields: (t) => ({
    events: t.field({
      type: ['Event'],
      description: 'The events, in order.',
      resolve: ({ events }) => events,
    }),
    cursor: t.string({
      nullable: true,
      description:
        'Keep it, and give it as `after` next time. An empty page has one too, unless the whole feed is empty.',
      resolve: ({ last }) => last?.cursor,
    }),
    hasMore: t.exposeBoolean('hasMore', { description: 'Whether more can be read at once.' }),
  }),
});

builder.queryFields((t) => ({
  feed: t.field({
    type: FeedPageType,
    description:
      'Events, from the first or from a cursor. None ever appears before a cursor that was given out.',
    authScopes: { permission: 'READ_LEDGER' },
    extensions: costly,
    args: {
      types: t.arg({ type: [EventTypeType], description: 'Only events of these types.' }),
      ...pagingArguments(t.arg),
    },
    async resolve(_, { types, first, after }, { ledger }) {
      // Each would give a cursor that passes over events which nobody read.
      if (first === 0 || types?.length === 0)
        throw clientError('BAD_USER_INPUT', 'Ask for at least one event, of at least one type.');
      return readFeed(ledger, {
        limit: pageSize(first),
        after: after == null ? 0n : await positionOf(ledger, after),
        types: types ?? undefined,
      });
    },
  }),
  latestEvent: t.field({
    type: 'Event',
    nullable: true,
    description: 'The last event of the feed. Start from its cursor to follow only what is new.',
    authScopes: { permission: 'READ_LEDGER' },
    extensions: costly,
    resolve: (_, __, { ledger }) => latestEvent(ledger),
  }),
}));

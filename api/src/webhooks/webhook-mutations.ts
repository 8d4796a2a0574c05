import { addWebhook, editWebhook, pauseWebhook, removeWebhook } from '@fisc/exchange';
import { resumeWebhook, rotateWebhookSecret, testWebhook } from '@fisc/exchange';
import { defineCommand } from '../actions/mutation.js';
import { Done } from '../actions/result.js';
import { defineSecret } from '../actions/secret.js';
import { EventTypeType } from '../events/event.js';
import { builder } from '../graphql/builder.js';
import { idOf } from '../graphql/ids.js';

const permission = 'CHANGE_SETTINGS';
const webhookId = idOf('Webhook', 'The webhook.');

builder.objectFields(Done, (t) => ({
  webhook: t.field({
    type: 'Webhook',
    nullable: true,
    description: 'The webhook that it added or concerns.',
    resolve: (done, _, { rows }) => rows.find('Webhook', done.webhookId),
  }),
}));

defineSecret('issuedWebhookSecret', 'webhook-secret', "The webhook's secret that it issued.");

defineCommand(addWebhook, {
  description:
    'Adds a webhook, which is sent the events from now on. `issuedWebhookSecret` tells its secret, this once.',
  permission,
  input: (t) => ({
    name: t.string({ required: true, description: 'What staff will call it.' }),
    url: t.string({ required: true, description: 'Where to post. Its origin must be allowed.' }),
    types: t.field({ type: [EventTypeType], description: 'The events to send. All, if left out.' }),
  }),
});

defineCommand(editWebhook, {
  description: 'Renames or moves a webhook. It keeps its place in the feed and its secret.',
  permission,
  input: (t) => ({
    webhookId: t.id(webhookId),
    name: t.string({ description: 'Its new name.' }),
    url: t.string({ description: 'Its new address, whose origin must be allowed.' }),
  }),
});

defineCommand(rotateWebhookSecret, {
  description: 'Gives a webhook a new secret. `issuedWebhookSecret` tells it, this once.',
  permission,
  input: (t) => ({
    webhookId: t.id(webhookId),
    endsOldSecret: t.boolean({
      description: 'Whether the old secret stops at once. Otherwise it signs as well for 24 hours.',
    }),
  }),
});

for (const [command, description] of [
  [pauseWebhook, 'Stops sending to a webhook. Its events wait.'],
  [resumeWebhook, 'Sends a paused or failing webhook its waiting events now.'],
  [testWebhook, 'Has the worker send a webhook one test message, even if it is paused.'],
  [removeWebhook, 'Ends a webhook for good.'],
] as const) {
  defineCommand(command, {
    description,
    permission,
    input: (t) => ({ webhookId: t.id(webhookId) }),
  });
}

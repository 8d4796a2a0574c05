export * from './commands.js';
export { deliverWebhook } from './deliver.js';
export { allowWebhookOrigin, disallowWebhookOrigin } from './origins.js';
export { webhookSecretPrefix } from './signature.js';

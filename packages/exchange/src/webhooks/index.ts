export * from './commands.js';
export { deliverWebhook } from './deliver.js';
export { allowWebhookOrigin, disallowWebhookOrigin } from './origins.js';

export * from './held-uploads.js';
export * from './outbox.js';
export * from './upload.js';

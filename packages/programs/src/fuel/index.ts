export * from './identifiers.js';
export * from './modes.js';
export * from './products.js';
export * from './rates.js';
export * from './report.js';
export * from './sample.js';
export * from './schedules.js';

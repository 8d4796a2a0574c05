export { apportion } from './apportion.js';
export { feeTaxTypes, localRateTypes, localTaxTypes } from './codes.js';
export type { LocalityLine } from './locality-line.js';
export { localPaymentMethods, type LocalPaymentMethod } from './payment-methods.js';
export { totalDueOf } from './pricing.js';
export { stateAdministrator, type Locality } from './settings.js';
export { LocalTables } from './tables.js';

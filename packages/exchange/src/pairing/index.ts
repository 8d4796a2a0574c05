export { keyBulkCheck } from '../bulk/key-check.js';
export { payVoucherFile } from '../bulk/pay-file.js';
export { moneyPairingOf } from '../bulk/waiting.js';
export * from '../expected/expected-files.js';
export * from '../expected/set-expected-files.js';
export * from './next-steps.js';
export { withdrawFile } from './withdraw.js';

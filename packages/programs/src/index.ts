export { bytesSource, FormatError, inspectPlain } from '@fisc/formats';
export type * from './items.js';
export { writeMoTxp, type MoTxpFile, type MoTxpPayment } from './mo-txp/writer.js';
export type * from './program.js';
export * from './registry.js';
export * from './report/check-file.js';
export * from './report/kept-findings.js';
export * from './report/report.js';

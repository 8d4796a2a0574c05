export { columns } from './columns.js';
export { openSource, type OpenedSource } from './open-source.js';
export { print, printJson } from './output.js';
export { printReport, type PrintOptions } from './print-report.js';

export { advanceExports, nextExports, writeLocalityExports } from './exports/step.js';
export type { ExportSlot } from './exports/timetable.js';
export { oneSpotKindOf } from './exports/write-exports.js';
export * from './keys.js';
export { isSelfAdministered, loadLocalities } from './localities.js';
export * from './pulls.js';

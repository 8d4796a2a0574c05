export * from './agency-programs.js';
export * from './create-agency.js';
export { settingsInFull, subjectOf, type ProgramSettings } from './program-settings.js';
export type { SettingsInHand } from './sealed-settings.js';
export * from './set-program-settings.js';
export { maskedNumber } from './setting-words.js';
export * from './switch-program.js';

export { settings as ilEftSettings, type IlEftSettings } from './settings.js';
export * from './writer.js';

// What the states' maps of the 813 have in common. A fuel report's loads follow one uniform map.

export * from './fuel-values.js';
export * from './heading.js';
export * from './load.js';
export * from './map.js';
export * from './parties.js';
export * from './payment.js';
export * from './placed.js';
export * from './settings.js';
export * from './values.js';

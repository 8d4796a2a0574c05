export * from './save-convention.js';
export * from './try-convention.js';

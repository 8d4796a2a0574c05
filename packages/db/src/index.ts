export { forAgency, type AgencyDb } from './agency-scope.js';
export { connect } from './client.js';
export { fromDateColumn, toDateColumn, type IsoDate } from './date-column.js';
export { joinEmbedded } from './embedded/join.js';
export { Vault } from './encryption/vault.js';
export * from './generated/prisma/client.js';
export { migrate, prismaFolder } from './migrations/migrate.js';
export { openDatabase, type Database, type OpenOptions } from './open.js';

export * from './agencies/agency-programs.js';
export { attemptIntake, attemptLimit } from './intake/attempt.js';
export * from './intake/import-file.js';
export * from './intake/process.js';
export { startQueue, type JobQueue } from './jobs/queue.js';
export * from './jobs/worker.js';
export * from './logger.js';
export { receiveFile, retryTransmission, type IncomingFile } from './transmissions/receive.js';
export { fileSizeLimit, sourceLines } from './transmissions/stored-file.js';

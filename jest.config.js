import { availableParallelism } from 'node:os';

// Jest's own runner loads every module afresh for each test file, which takes longer than the
// tests. With this one a worker's files share their modules, so a test must leave no global changed.
const inNode = {
  runner: 'jest-light-runner',
  setupFilesAfterEnv: ['<rootDir>/test/support/set-up-worker.js'],
  transform: {},
  modulePathIgnorePatterns: ['<rootDir>/web/.next'],
};

const withDatabase = {
  ...inNode,
  globalSetup: '<rootDir>/test/support/start-postgres.js',
  globalTeardown: '<rootDir>/test/support/stop-postgres.js',
};

/** @type {import('jest').Config} */
export default {
  // Jest would leave a core idle, which on two cores doubles the time.
  maxWorkers: Math.min(availableParallelism(), 4),
  projects: [
    {
      ...inNode,
      displayName: 'unit',
      testMatch: ['<rootDir>/{packages/*,api,web}/src/**/*.test.ts'],
    },
    {
      ...withDatabase,
      displayName: 'integration',
      testMatch: ['<rootDir>/test/**/*.test.ts'],
      testPathIgnorePatterns: ['<rootDir>/test/browser/'],
    },
    { ...withDatabase, displayName: 'browser', testMatch: ['<rootDir>/test/browser/**/*.test.ts'] },
  ],
};

import { availableParallelism } from 'node:os';

const typescript = {
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  moduleNameMapper: {
    '^(\\.{1,2}/.*)\\.js$': '$1',
    '^@fisc/api$': '<rootDir>/api/src/index.ts',
    '^@fisc/programs/on-demand$': '<rootDir>/packages/programs/src/on-demand.ts',
    '^@fisc/(formats|programs|db|ledger|exchange)$': '<rootDir>/packages/$1/src/index.ts',
  },
  modulePathIgnorePatterns: ['<rootDir>/web/.next'],
};

// Each test file loads its modules afresh, so after a build the two bundles save seconds in each.
const bundles = process.env.FISC_BUILT && {
  '^@fisc/(formats|programs)$': '<rootDir>/packages/$1/dist/index.js',
};

const withDatabase = {
  ...typescript,
  moduleNameMapper: { ...bundles, ...typescript.moduleNameMapper },
  globalSetup: '<rootDir>/test/support/start-postgres.js',
  globalTeardown: '<rootDir>/test/support/stop-postgres.js',
};

/** @type {import('jest').Config} */
export default {
  testTimeout: 60_000,
  // Jest would leave a core idle, which on two cores doubles the time.
  maxWorkers: Math.min(availableParallelism(), 4),
  // A worker keeps each test file's modules, and slows as they pile up.
  workerIdleMemoryLimit: '1GB',
  projects: [
    {
      ...typescript,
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

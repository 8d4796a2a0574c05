import { defineConfig } from 'prisma/config';

// Any existing file stops the CLI from downloading its native engine, which nothing here uses.
process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;
process.env.CHECKPOINT_DISABLE = '1';

export default defineConfig({ schema: 'schema', migrations: { path: 'migrations' } });

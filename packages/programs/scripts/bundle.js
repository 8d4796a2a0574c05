// Bundles load far sooner than their many modules. The whole package becomes one file, and its
// on-demand entry a file for each program.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';

const options = {
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  sourcemap: true,
};

rmSync('dist/split', { recursive: true, force: true });
await build({ ...options, entryPoints: ['src/index.ts'], outfile: 'dist/index.js' });
await build({
  ...options,
  entryPoints: ['src/on-demand.ts'],
  outdir: 'dist/split',
  splitting: true,
});

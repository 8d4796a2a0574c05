// Bundles load far sooner than their many modules. Each entry becomes one file. In the on-demand
// one, a program's definitions are still built only when it is asked for.
import { build } from 'esbuild';

const options = {
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  sourcemap: true,
};

await build({ ...options, entryPoints: ['src/index.ts'], outfile: 'dist/index.js' });
await build({
  ...options,
  entryPoints: ['src/on-demand.ts'],
  outfile: 'dist/on-demand.js',
  minifyWhitespace: true,
});

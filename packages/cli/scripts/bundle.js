// Loading a module costs a few milliseconds, and `fisc check` would load some twenty of the
// command's. So its start and that verb each become one file, in the place of their first module.
import { dirname, relative, resolve } from 'node:path';
import { build } from 'esbuild';

/** What is loaded on demand stays so, and a class that is thrown stays one class. */
function leaveApart(entry) {
  const setup = (bundler) =>
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      if (kind !== 'dynamic-import' && !path.endsWith('/usage-error.js')) return undefined;
      const fromEntry = relative(dirname(entry), resolve(resolveDir, path));
      return { path: `./${fromEntry.replaceAll('\\', '/')}`, external: true };
    });
  return { name: 'leave-apart', setup };
}

for (const name of ['main', 'files/check']) {
  await build({
    entryPoints: [`src/${name}.ts`],
    outfile: `dist/${name}.js`,
    plugins: [leaveApart(`src/${name}.ts`)],
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    sourcemap: true,
  });
}

// Node's module hooks for the tests, which run our TypeScript as it stands, with no build.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import swc from '@swc/core';

const root = new URL('../../', import.meta.url);

function sourceOf(specifier, parentURL) {
  const [, name, entry = 'index'] =
    /^@fisc\/(formats|programs|db|ledger|exchange|api)(?:\/([\w-]+))?$/.exec(specifier) ?? [];
  if (name) return new URL(`${name === 'api' ? '' : 'packages/'}${name}/src/${entry}.ts`, root);
  if (!specifier.startsWith('.') || parentURL.includes('/node_modules/')) return undefined;
  // The packages name a file by what it compiles to, and the console leaves the ending out.
  return new URL(`${specifier.replace(/\.js$/, '')}.ts`, parentURL);
}

export function resolve(specifier, context, next) {
  const source = sourceOf(specifier, context.parentURL);
  if (source && existsSync(source)) return { url: source.href, shortCircuit: true };
  return next(specifier, context);
}

export function load(url, context, next) {
  if (!/\.ts(\?|$)/.test(url)) return next(url, context);
  const filename = fileURLToPath(url);
  const { code } = swc.transformSync(readFileSync(filename, 'utf8'), {
    filename,
    sourceMaps: 'inline',
    inlineSourcesContent: false,
    jsc: { target: 'es2023', parser: { syntax: 'typescript' } },
  });
  return { format: 'module', source: code, shortCircuit: true };
}

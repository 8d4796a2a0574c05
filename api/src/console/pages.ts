import { existsSync, readdirSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import express, { Router } from 'express';

function filesIn(folder: string): Set<string> {
  const names = existsSync(folder)
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' })
    : [];
  return new Set(names.map((name) => `/${name.split(sep).join('/')}`));
}

/** The files that could be the page at a path, best first. */
function pagesFor(path: string): string[] {
  const page = path.replace(/\/$/, '');
  return [`${page}.html`, `${page}/index.html`, `${page.replace(/[^/]+$/, '[id]')}.html`];
}

/** Serves the console, which is a static export of Next.js. */
export function consoleRoutes(folder: string): Router {
  const root = resolve(folder);
  const files = filesIn(root);
  return (
    Router()
      // Each of these has its content's hash in its path.
      .use(
        '/_next',
        express.static(join(root, '_next'), { immutable: true, maxAge: '1y', redirect: false }),
      )
      // The first paint waits for this one, so it is not asked about for each page.
      .get('/color-scheme.js', express.static(root, { maxAge: '1d' }))
      .use(express.static(root, { index: false, redirect: false }))
      .get('/{*path}', (request, reply, next) => {
        const page = pagesFor(request.path).find((name) => files.has(name));
        if (page) reply.sendFile(page, { root });
        else if (files.has('/404.html'))
          reply.status(404).sendFile('/404.html', { root, etag: false, lastModified: false });
        else next();
      })
  );
}

import { readdirSync, readFileSync } from 'node:fs';
import { programs } from '../registry.js';
import { referencePages } from './page.js';

test('docs/reference is what `npm run docs` makes of the definitions', () => {
  const folder = new URL('../../../../docs/reference/', import.meta.url);
  const onDisk = readdirSync(folder).map((name) => [
    name,
    readFileSync(new URL(name, folder), 'utf8'),
  ]);
  expect(new Map(onDisk)).toEqual(referencePages(programs));
});

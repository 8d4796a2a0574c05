// Writes docs/reference from the programs' definitions.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { programs, referencePages } from '@fisc/programs';

const folder = new URL('../docs/reference/', import.meta.url);
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [name, page] of referencePages(programs)) writeFileSync(new URL(name, folder), page);

// What a release has promised, as `npm run keep-release` keeps it, and what would break that.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSchema, findBreakingChanges } from 'graphql';

const pathTo = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const schemaFile = pathTo('api/schema.graphql');
export const releasesFolder = pathTo('test/releases/fixtures');

export function keptReleases() {
  return readdirSync(releasesFolder).map((version) => {
    const folder = join(releasesFolder, version);
    return { version, folder, read: (name) => readFileSync(join(folder, name), 'utf8') };
  });
}

/** Both are schemas as text. */
export function schemaBreaks(released, current) {
  const changes = findBreakingChanges(buildSchema(released), buildSchema(current));
  return changes.map(({ description }) => description);
}

/** Both are lists of `{ name, checksum }`, in order. */
export function migrationBreaks(released, current) {
  const among = (list, { name }) => list.find((migration) => migration.name === name);
  const changed = released.flatMap((was) => {
    const now = among(current, was);
    if (now?.checksum === was.checksum) return [];
    return `Migration ${was.name} was ${now ? 'edited' : 'removed'}.`;
  });
  // It would run at one point in a new database, and at another in an upgraded one.
  const early = current
    .filter((each) => !among(released, each) && each.name < released.at(-1).name)
    .map(({ name }) => `Migration ${name} is new, but its name sorts before a released one.`);
  return [...changed, ...early];
}

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { migrationBreaks, schemaBreaks, schemaFile } from '../../scripts/release.js';

const released = 'type Query { period(id: ID!): Period } type Period { balance: String! }';

test.each([
  ['a new field', 'balance: String!', 'balance: String! dueDate: String', []],
  ['a new optional argument', 'id: ID!', 'id: ID! asOf: String', []],
  ['a renamed field', 'balance', 'owed', ['Period.balance was removed.']],
  ['a field that may now be null', 'String!', 'String', [expect.stringContaining('changed type')]],
  ['a new required argument', 'id: ID!', 'id: ID! on: ID!', [expect.stringContaining('required')]],
])('the schema with %s', (_name, was, now, breaks) => {
  expect(schemaBreaks(released, released.replace(was, now))).toEqual(breaks);
});

test('a released migration is never edited, removed or overtaken', () => {
  const [b, c] = ['b', 'c'].map((name) => ({ name, checksum: name }));
  expect(migrationBreaks([b], [b, c])).toEqual([]);
  expect(migrationBreaks([b, c], [{ ...b, checksum: 'other' }])).toEqual([
    'Migration b was edited.',
    'Migration c was removed.',
  ]);
  expect(migrationBreaks([c], [b, c])).toEqual([expect.stringContaining('sorts before')]);
});

test('the check fails when the real schema loses a field', () => {
  const scratch = mkdtempSync(join(tmpdir(), 'fisc-schema-'));
  const changed = join(scratch, 'schema.graphql');
  writeFileSync(changed, readFileSync(schemaFile, 'utf8').replaceAll(' maskedTin:', ' tinMask:'));
  const script = fileURLToPath(new URL('../../scripts/check-release.js', import.meta.url));
  const { status, stderr } = spawnSync(process.execPath, [script, changed], { encoding: 'utf8' });
  rmSync(scratch, { recursive: true });
  expect([status, stderr]).toEqual([1, expect.stringContaining('Account.maskedTin was removed')]);
});

import { readFileSync } from 'node:fs';
import { buildSchema, isSpecifiedScalarType, parse, printSchema, validate } from 'graphql';
import { assertGuarded } from './access/guarded.js';
import { schema } from './schema.js';

test('schema.graphql is current (npm run schema -w @fisc/api)', () => {
  const committed = readFileSync(new URL('../schema.graphql', import.meta.url), 'utf8');
  expect(committed).toBe(`${printSchema(schema)}\n`);
});

test('every type, field, argument and enum value has a description', () => {
  const partsOf = (part) => [
    ...Object.values(part.getFields?.() ?? {}),
    ...(part.getValues?.() ?? []),
    ...(part.args ?? []),
  ];
  const undescribed = (part, path) => [
    ...(part.description ? [] : [path]),
    ...partsOf(part).flatMap((child) => undescribed(child, `${path}.${child.name}`)),
  ];
  const ours = Object.values(schema.getTypeMap()).filter(
    (type) => !type.name.startsWith('__') && !isSpecifiedScalarType(type),
  );
  expect(ours.flatMap((type) => undescribed(type, type.name))).toEqual([]);
});

test('a root field that states no permission is refused', () => {
  expect(() => assertGuarded(buildSchema('type Query { secrets: String }'))).toThrow(
    'Query.secrets states no permission.',
  );
});

test("the manual's examples fit the schema", () => {
  const manual = readFileSync(new URL('../../docs/api.md', import.meta.url), 'utf8');
  const examples = [...manual.matchAll(/```graphql\n(.*?)```/gs)].map(([, text]) => parse(text));
  expect(examples).not.toEqual([]);
  expect(examples.flatMap((example) => validate(schema, example))).toEqual([]);
});

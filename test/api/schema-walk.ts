import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isObjectType,
  isRequiredArgument,
} from 'graphql';
import { permissionOf } from '../../api/src/access/guarded.js';
import { schema } from '../../api/src/schema.js';

const scalars = {
  String: '"x"',
  Int: '2026',
  Boolean: 'true',
  Money: '"1.00"',
  Date: '"2026-12-18"',
};

/** Inputs whose form is checked before anything is looked up. */
const byName = {
  code: '"61234567"',
  qualifier: '"ZZ"',
  pin: '"1234"',
  newPin: '"5678"',
  routingNumber: '"123456780"',
  bankAccountNumber: '"5550001234"',
  periodEnd: '"2026-12-31"',
  email: '"walker@example.gov"',
};

/** `idOf` gives the id to use for a model, given its name. */
function valueOf(input, type, idOf) {
  const given = getNullableType(type);
  if (isListType(given)) return `[${valueOf(input, given.ofType, idOf)}]`;
  if (isEnumType(given)) return given.getValues()[0].name;
  if (isInputObjectType(given)) return `{ ${requiredOf(Object.values(given.getFields()), idOf)} }`;
  if (given.name === 'ID') return `"${idOf(input.extensions.idOf)}"`;
  return (given.name !== 'Int' && byName[input.name]) || scalars[given.name];
}

function requiredOf(inputs, idOf) {
  return inputs
    .filter(isRequiredArgument)
    .map((input) => `${input.name}: ${valueOf(input, input.type, idOf)}`)
    .join(', ');
}

const takes = (field, argument) => field.args.some(({ name }) => name === argument);

/** A field with all that it requires. A mutation is a preview, and a page is small. */
function callOf(field, idOf, selection = '__typename') {
  const args = [
    requiredOf(field.args, idOf),
    takes(field, 'preview') && 'preview: true',
    takes(field, 'after') && takes(field, 'first') && 'first: 20',
  ].filter(Boolean);
  const call = args.length > 0 ? `${field.name}(${args.join(', ')})` : field.name;
  return isLeafType(getNamedType(field.type)) ? call : `${call} { ${selection} }`;
}

const fieldsOf = (type) => Object.values(type.getFields());

/** A request for each query and each mutation, with the models whose ids it takes. */
export function rootOperations(idOf) {
  const selectionOf = (field) => {
    const type = getNamedType(field.type);
    if (isObjectType(type)) return 'totalCount' in type.getFields() ? 'totalCount' : '__typename';
    const mayRefuse = type.getTypes?.().some(({ name }) => name === 'Refusal');
    return mayRefuse ? '... on Refusal { code }' : '__typename';
  };
  return ['query', 'mutation'].flatMap((kind) =>
    fieldsOf(schema.getRootType(kind)).map((field) => {
      const models = [];
      const noting = (model) => models.push(model) && idOf(model);
      const text = `${kind} { result: ${callOf(field, noting, selectionOf(field))} }`;
      return { kind, name: field.name, permission: permissionOf(field), models, text };
    }),
  );
}

/** A request for each field of a record, such as `Account.balance`. */
export function fieldOperations(query, idOf) {
  const root = schema.getQueryType().getFields()[query];
  return fieldsOf(getNamedType(root.type)).map((field) => ({
    name: `${query}.${field.name}`,
    text: `{ ${callOf(root, idOf, callOf(field, idOf))} }`,
  }));
}

/** The types that stand for rows and yet state no permission of their own. */
export function unguardedRecords(models) {
  return Object.values(schema.getTypeMap())
    .filter((type) => isObjectType(type) && models.includes(type.name))
    .filter((type) => !type.extensions.pothosOptions.authScopes?.permission)
    .map(({ name }) => name);
}

/**
 * Follows every field from the queries given, for as long as it leads to rows, and reads all the
 * values on the way. Gives each request with its answer.
 */
export async function crawl(client, queries, idOf) {
  const answers = [];
  const followed = new Set();
  const step = (field, around, from) => ({ field, around, edge: `${from}.${field.name}` });
  const roots = fieldsOf(schema.getQueryType()).filter(({ name }) => queries.includes(name));
  const queue = roots.map((field) => step(field, (inner) => `{ ${inner} }`, 'Query'));
  for (const { field, around, edge } of queue) {
    if (followed.has(edge)) continue;
    const type = getNamedType(field.type);
    const members = isLeafType(type) ? [] : (type.getTypes?.() ?? [type]);
    const isValue = (each) => isLeafType(getNamedType(each.type));
    const values = members.map((member) => {
      const calls = fieldsOf(member)
        .filter(isValue)
        .map((each) => callOf(each, idOf));
      return `... on ${member.name} { reached: __typename ${calls.join(' ')} }`;
    });
    const text = around(callOf(field, idOf, values.join(' ')));
    const answer = await client.ask(text);
    answers.push({ edge, text, ...answer });
    if (!JSON.stringify(answer.data ?? null).includes('"reached"')) continue;
    followed.add(edge);
    for (const member of members) {
      const within = (inner) => around(callOf(field, idOf, `... on ${member.name} { ${inner} }`));
      // An edge's node is one of its connection's `nodes`.
      const links = fieldsOf(member).filter((each) => !isValue(each) && each.name !== 'edges');
      queue.push(...links.map((each) => step(each, within, member.name)));
    }
  }
  return answers;
}

/** Each route that an Express app serves, with `x` for its parameters. */
export function routesOf({ router, stack = router.stack }) {
  return stack.flatMap(({ route, handle }) => {
    if (!route) return handle.stack ? routesOf({ stack: handle.stack }) : [];
    const methods = Object.keys(route.methods).map((name) => name.replace('_all', 'post'));
    const paths = [route.path]
      .flat()
      .map((path) => path.replace(/[:*]\w+/g, 'x').replace(/[{}]/g, ''));
    return paths.flatMap((path) =>
      methods.map((method) => ({ method: method.toUpperCase(), path })),
    );
  });
}

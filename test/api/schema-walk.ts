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
  email: '"desk@example.com"',
  qualifier: '"ZZ"',
  pin: '"1234"',
  newPin: '"5678"',
  routingNumber: '"123456780"',
  bankAccountNumber: '"5550001234"',
  periodEnd: '"2026-12-31"',
};

function valueOf(input, type, ids) {
  const given = getNullableType(type);
  if (isListType(given)) return `[${valueOf(input, given.ofType, ids)}]`;
  if (isEnumType(given)) return given.getValues()[0].name;
  if (isInputObjectType(given)) return `{ ${requiredOf(Object.values(given.getFields()), ids)} }`;
  if (given.name !== 'ID') return byName[input.name] ?? scalars[given.name];
  const id = ids[input.extensions.idOf];
  if (!id) throw new Error(`The test's data has no ${input.extensions.idOf}.`);
  return `"${id}"`;
}

function requiredOf(inputs, ids) {
  return inputs
    .filter(isRequiredArgument)
    .map((input) => `${input.name}: ${valueOf(input, input.type, ids)}`)
    .join(', ');
}

/** A field with all that it requires, and for each id, that of a real row of the right kind. */
function callOf(field, ids, selection = '__typename') {
  const preview = field.args.some(({ name }) => name === 'preview') ? ', preview: true' : '';
  const args = requiredOf(field.args, ids) + preview;
  const call = args ? `${field.name}(${args})` : field.name;
  return isLeafType(getNamedType(field.type)) ? call : `${call} { ${selection} }`;
}

/** A request for each query and each mutation. The mutations are previews. */
export function rootOperations(ids) {
  const selectionOf = (field) => {
    const type = getNamedType(field.type);
    if (!isObjectType(type)) return '... on Refusal { code }';
    return type.name.endsWith('Connection') ? 'totalCount' : '__typename';
  };
  return ['query', 'mutation'].flatMap((kind) =>
    Object.values(schema.getRootType(kind).getFields()).map((field) => ({
      kind,
      name: field.name,
      takesId: callOf(field, ids).search(/"[a-z]+_\d+"/) >= 0,
      text: `${kind} { result: ${callOf(field, ids, selectionOf(field))} }`,
    })),
  );
}

/** A request for each field of a record, such as `Account.balance`. */
export function fieldOperations(query, ids) {
  const root = schema.getQueryType().getFields()[query];
  return Object.values(getNamedType(root.type).getFields()).map((field) => ({
    name: `${query}.${field.name}`,
    text: `{ ${callOf(root, ids, callOf(field, ids))} }`,
  }));
}

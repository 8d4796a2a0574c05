import { readFileSync } from 'node:fs';
import { buildSchema } from 'graphql';

const schema = '../api/schema.graphql';

// Every action takes the same arguments and gives the same result, so its document is written here:
// `refundCredit` is imported as `RefundCreditDocument`.
const mutations = buildSchema(readFileSync(schema, 'utf8')).getMutationType().getFields();
const actionDocuments = Object.values(mutations)
  .filter(({ type }) => String(type) === 'ActionResult!')
  .map(({ name, args }) => {
    const variables = args.map((arg) => `$${arg.name}: ${arg.type}`).join(', ');
    const values = args.map((arg) => `${arg.name}: $${arg.name}`).join(', ');
    return `mutation ${name}(${variables}) { result: ${name}(${values}) { ...ActionResult } }`;
  });

/** @type {import('@graphql-codegen/cli').CodegenConfig} */
export default {
  schema,
  documents: ['src/**/*.{ts,tsx}', '!src/generated/**', actionDocuments.join(' ')],
  generates: {
    'src/generated/': {
      preset: 'client',
      presetConfig: { fragmentMasking: false },
      config: {
        documentMode: 'string',
        enumsAsTypes: true,
        useTypeImports: true,
        strictScalars: true,
        scalars: { ID: 'string', Date: 'string', DateTime: 'string', Money: 'string' },
      },
    },
  },
};

import { isSelfAdministered, loadLocalities } from '@fisc/exchange';
import type { Locality } from '@fisc/programs';
import { builder, defineEnum } from '../graphql/builder.js';
import type { Context } from '../graphql/context.js';

export function localitiesOf({ rows, ledger }: Context): Promise<Map<string, Locality>> {
  const load = async (): Promise<Map<string, Locality>> =>
    new Map((await loadLocalities(ledger)).map((locality) => [locality.code, locality]));
  return rows.once('localities', load);
}

const LocalityKindType = defineEnum('LocalityKind', 'What a locality is.', {
  CITY: 'A city, which may have a police jurisdiction.',
  COUNTY: 'A county.',
});

export const LocalityType = builder.objectRef<Locality>('Locality').implement({
  description: "A city or county that levies taxes, as today's settings of `al-local` have it.",
  authScopes: { permission: 'READ_LEDGER' },
  fields: (t) => ({
    code: t.exposeString('code', { description: 'Its four digits.' }),
    name: t.exposeString('name', { description: 'Its name.' }),
    kind: t.field({
      type: LocalityKindType,
      description: 'Whether it is a city or a county.',
      resolve: ({ kind }) => (kind === 'city' ? 'CITY' : 'COUNTY'),
    }),
    administrator: t.exposeString('administrator', {
      description: '`STATE`, or the code of who else administers its taxes, such as `SELF`.',
    }),
    isSelfAdministered: t.boolean({
      description: 'Whether anyone but the state administers its taxes, so that it gets exports.',
      resolve: isSelfAdministered,
    }),
  }),
});

builder.queryFields((t) => ({
  localities: t.field({
    type: [LocalityType],
    description: 'All localities, in the order of their codes.',
    authScopes: { permission: 'READ_LEDGER' },
    resolve: async (_, __, context) => [...(await localitiesOf(context)).values()],
  }),
  locality: t.field({
    type: LocalityType,
    nullable: true,
    description: 'One `Locality`, or null if none has that code.',
    authScopes: { permission: 'READ_LEDGER' },
    args: { code: t.arg.string({ required: true, description: 'Its code.' }) },
    resolve: async (_, { code }, context) => (await localitiesOf(context)).get(code),
  }),
}));

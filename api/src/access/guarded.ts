import type { GraphQLField, GraphQLSchema } from 'graphql';
import type { Permission } from './permissions.js';

interface Options {
  readonly authScopes?: { readonly permission?: Permission };
}

export function permissionOf(field: GraphQLField<unknown, unknown>): Permission | undefined {
  return (field.extensions.pothosOptions as Options | undefined)?.authScopes?.permission;
}

/** Denied by default: a query or mutation that states no permission keeps Fisc from starting. */
export function assertGuarded(schema: GraphQLSchema): void {
  for (const root of [schema.getQueryType(), schema.getMutationType()]) {
    for (const field of Object.values(root?.getFields() ?? {})) {
      if (!permissionOf(field)) throw new Error(`${root}.${field.name} states no permission.`);
    }
  }
}

import type { IsoDate } from '@fisc/db';
import SchemaBuilder from '@pothos/core';
import ScopeAuthPlugin, { AuthScopeFailureType, type AuthFailure } from '@pothos/plugin-scope-auth';
import { mouPlugin } from '../access/mous/plugin.js';
import { denial, may, type Permission } from '../access/permissions.js';
import { budgetPlugin } from './budget.js';
import type { Context } from './context.js';
import { clientError } from './errors.js';
import { idPlugin } from './ids.js';
import type { Models } from './models.js';

export interface Declared {
  Context: Context;
  /** A model's type has the model's name, so features refer to each other with no import. */
  Objects: Models;
  AuthScopes: { permission: Permission };
  DefaultFieldNullability: false;
  Scalars: {
    ID: { Input: bigint; Output: string };
    Money: { Input: bigint; Output: bigint };
    Date: { Input: IsoDate; Output: IsoDate | Date };
    DateTime: { Input: never; Output: Date };
  };
}

export type Types = PothosSchemaTypes.ExtendDefaultTypes<Declared>;

function lacking(failure: AuthFailure | undefined): Permission | undefined {
  if (failure?.kind === AuthScopeFailureType.AuthScope) return failure.parameter as Permission;
  return failure && 'failures' in failure ? lacking(failure.failures[0]) : undefined;
}

export const builder = new SchemaBuilder<Declared>({
  plugins: [budgetPlugin, ScopeAuthPlugin, idPlugin, mouPlugin],
  defaultFieldNullability: false,
  scopeAuth: {
    authScopes: (caller) => ({ permission: (permission) => may(caller, permission) }),
    unauthorizedError: (_parent, caller, _info, { failure }) => {
      const permission = lacking(failure);
      return clientError(
        'FORBIDDEN',
        permission ? denial(permission, caller) : 'This is not allowed.',
      );
    },
  },
});

builder.mutationType({ description: 'All that can be changed.' });
builder.queryType({ description: "All that can be read. A caller sees one agency's data alone." });

/** An enum of a union of strings. The compiler sees to it that each has its description. */
export function defineEnum<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
): PothosSchemaTypes.EnumRef<Types, Value> {
  const described = Object.entries<string>(values).map(
    ([value, meaning]) => [value, { value: value as Value, description: meaning }] as const,
  );
  const type = builder.enumType(name, { description, values: Object.fromEntries(described) });
  return type as PothosSchemaTypes.EnumRef<Types, Value>;
}

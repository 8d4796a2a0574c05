import type { ObjectFieldsShape } from '@pothos/core';
import type { Permission } from '../access/permissions.js';
import { builder, type Types } from './builder.js';
import { idOf, writeId } from './ids.js';
import { lowerFirst, type AnyRow, type Column, type Key } from './models.js';
import type { Model, Models } from './models.js';

/** A field that follows a foreign key. Where the column may be null, the link must say so. */
type Link<M extends Model> = { readonly to: Model; readonly description: string } & (
  | { readonly by: Column<M, Key>; readonly nullable?: never }
  | { readonly by: Column<M, Key | null>; readonly nullable: true }
);

interface RecordDefinition<M extends Model> {
  readonly description: string;
  /** Needed to read any of its fields, by whatever path it was reached. */
  readonly permission: Permission;
  /** Adds a query that finds one by its id, such as `period(id)`. */
  readonly lookUp?: boolean;
  readonly links?: Record<string, Link<M>>;
  readonly fields: ObjectFieldsShape<Types, Models[M]>;
}

function addLookUp(model: Model, permission: Permission): void {
  builder.queryField(lowerFirst(model), (t) =>
    t.field({
      type: model,
      nullable: true,
      description: `One \`${model}\`, or null if the agency has none with that id.`,
      authScopes: { permission },
      args: { id: t.arg.id(idOf(model, 'Its id.')) },
      resolve: (_, { id }, { rows }) => rows.find(model, id),
    }),
  );
}

/** The GraphQL type of a database model, with its `id`. */
export function defineRecord<M extends Model>(model: M, definition: RecordDefinition<M>): void {
  const { description, permission, lookUp, links = {}, fields } = definition;
  const type = builder.objectRef<AnyRow>(model);
  builder.objectType(type, {
    description,
    authScopes: { permission },
    fields: (t) => ({
      id: t.id({
        description: 'Its id, which never changes.',
        resolve: (row) => writeId(model, row.id as Key),
      }),
    }),
  });
  builder.objectFields(type, fields as ObjectFieldsShape<Types, AnyRow>);
  for (const [name, { to, by, nullable = false, description }] of Object.entries(links)) {
    builder.objectField(type, name, (t) =>
      t.field({
        type: to,
        nullable: nullable as true,
        description,
        resolve: (row, _, { rows }) => rows.find(to, row[by] as Key | null),
      }),
    );
  }
  if (lookUp) addLookUp(model, permission);
}

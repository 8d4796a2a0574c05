import SchemaBuilder, { BasePlugin, createInputValueMapper, mapInputFields } from '@pothos/core';
import { unwrapInputFieldType, type PothosOutputFieldConfig, type SchemaTypes } from '@pothos/core';
import type { GraphQLFieldResolver } from 'graphql';
import type { Key, Model } from './models.js';

// An id names its kind, as in `period_42`, so an account's id can never pass for a period's.

const noRow = 0n;

export function writeId(model: Model, key: Key): string {
  return `${model.toLowerCase()}_${key}`;
}

/** A malformed id is treated as any other id that names nothing. */
export function readId(model: Model, id: string): bigint {
  const [, kind, key] = /^([a-z]+)_([1-9]\d{0,17})$/.exec(id) ?? [];
  return key && kind === model.toLowerCase() ? BigInt(key) : noRow;
}

export interface IdOptions {
  readonly description: string;
  readonly extensions: { readonly idOf: Model };
}

/** The options of an `ID` argument or input field. Its resolver is given the row's key. */
export function optionalIdOf(model: Model, description: string): IdOptions {
  return { description, extensions: { idOf: model } };
}

export function idOf(model: Model, description: string): IdOptions & { required: true } {
  return { ...optionalIdOf(model, description), required: true };
}

type Resolver = GraphQLFieldResolver<unknown, object, object>;

class IdPlugin<Types extends SchemaTypes> extends BasePlugin<Types> {
  override wrapResolve(resolve: Resolver, field: PothosOutputFieldConfig<Types>): Resolver {
    const ids = mapInputFields(field.args, this.buildCache, (input) => {
      if (this.buildCache.getTypeConfig(unwrapInputFieldType(input.type)).name !== 'ID')
        return null;
      const model = input.extensions?.idOf as Model | undefined;
      if (!model) throw new Error(`${input.name} of ${field.name} must say what it is the id of.`);
      return model;
    });
    if (!ids) return resolve;
    const readIds = createInputValueMapper(ids, (id, { value: model }) =>
      model ? readId(model, String(id)) : id,
    );
    return (parent, args, context, info) => resolve(parent, readIds(args), context, info);
  }
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- How Pothos learns of a plugin.
  namespace PothosSchemaTypes {
    interface Plugins<Types extends SchemaTypes> {
      ids: IdPlugin<Types>;
    }
  }
}

export const idPlugin = 'ids';
SchemaBuilder.registerPlugin(idPlugin, IdPlugin);

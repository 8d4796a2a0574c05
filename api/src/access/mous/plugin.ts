import { OutsideMou, type Remittance } from '@fisc/db';
import { sum } from '@fisc/ledger';
import SchemaBuilder, { BasePlugin, createInputValueMapper, mapInputFields } from '@pothos/core';
import { unwrapOutputFieldType, type PothosOutputFieldConfig } from '@pothos/core';
import type { SchemaTypes } from '@pothos/core';
import type { GraphQLFieldResolver } from 'graphql';
import type { Context } from '../../graphql/context.js';
import type { Model } from '../../graphql/models.js';
import { operationsUnder } from './openings.js';

type Resolver = GraphQLFieldResolver<unknown, object, object>;
type StandIn = (row: never, context: Context) => unknown;

/** Fields of a row that the MOU shows, which would tell of others that it does not. */
const standIns: Readonly<Record<string, StandIn>> = {
  // One action can move money between two taxpayers.
  'Action.summary': (): string[] => [],
  // One check can pay for many.
  'Remittance.amount': async ({ id }: Remittance, { rows }) => {
    const payments = await rows.all('Payment', 'remittanceId', id);
    return sum(payments.flatMap(({ status, amount }) => (status === 'TRANSFERRED' ? [] : amount)));
  },
};

/** Fields that run SQL about their own row alone, which was itself read under the MOU. */
const keyedByTheirRow = new Set(['Period.asOf']);

function beyondMou(context: Context): Context {
  return { ...context, ledger: context.wholeLedger };
}

class MouPlugin<Types extends SchemaTypes> extends BasePlugin<Types> {
  override wrapResolve(resolve: Resolver, field: PothosOutputFieldConfig<Types>): Resolver {
    const limited = this.#underMou(resolve, field);
    if (!limited) return resolve;
    return (parent, args, context, info) =>
      ((context as Context).mou ? limited : resolve)(parent, args, context, info);
  }

  /** How a field resolves under an MOU, where narrowing its rows is not all that it takes. */
  #underMou(resolve: Resolver, field: PothosOutputFieldConfig<Types>): Resolver | undefined {
    const path = `${field.parentType}.${field.name}`;
    if (field.parentType === 'Query' || field.parentType === 'Mutation') {
      const open = field.parentType === 'Query' ? resolve : this.#change(resolve, field);
      return (parent, args, context, info) => {
        const { mou } = context as Context;
        if (!mou || !operationsUnder(mou).includes(field.name)) throw new OutsideMou(path);
        return open(parent, args, context, info);
      };
    }
    const standIn = standIns[path];
    if (standIn) return (row, _, context) => standIn(row as never, context as Context);
    if (keyedByTheirRow.has(path))
      return (row, args, context, info) => resolve(row, args, beyondMou(context as Context), info);
    // No file is shown, and so no place in one.
    const { name } = this.buildCache.getTypeConfig(unwrapOutputFieldType(field.type));
    return name === 'SourceLocation' ? (): null => null : undefined;
  }

  /** A command must see all of a period to get it right, so it is its input that is narrowed. */
  #change(resolve: Resolver, field: PothosOutputFieldConfig<Types>): Resolver {
    const idFields = mapInputFields(field.args, this.buildCache, ({ extensions }) =>
      extensions?.idOf ? (extensions.idOf as Model) : null,
    );
    return async (parent, args, given, info) => {
      const context = given as Context;
      const lookUps: Promise<unknown>[] = [];
      if (idFields) {
        createInputValueMapper(idFields, (id, { value: model }) => {
          if (model) lookUps.push(context.rows.find(model, id as bigint));
          return id;
        })(args);
      }
      if (lookUps.length === 0) throw new OutsideMou(field.name);
      if ((await Promise.all(lookUps)).every(Boolean))
        return resolve(parent, args, beyondMou(context), info);
      return { code: 'NOT_FOUND', message: 'There is no such record.', field: null };
    };
  }
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- How Pothos learns of a plugin.
  namespace PothosSchemaTypes {
    interface Plugins<Types extends SchemaTypes> {
      mou: MouPlugin<Types>;
    }
  }
}

export const mouPlugin = 'mou';
SchemaBuilder.registerPlugin(mouPlugin, MouPlugin);

import SchemaBuilder, { BasePlugin } from '@pothos/core';
import type { PothosOutputFieldConfig, SchemaTypes } from '@pothos/core';
import type { GraphQLError, GraphQLFieldResolver } from 'graphql';
import { clientError } from './errors.js';

/** A unit is one field of the answer, or one row read for a list. */
export const unitsPerRequest = 500_000;

/** For the `extensions` of a field that runs statements of its own each time it is asked for. */
export const costly = { cost: 2_000 };

/** The same, for a field that may read a whole file or a whole table. */
export const veryCostly = { cost: 20_000 };

/**
 * The work that one request may really do. A query's text tells little of that: four nested pages
 * of 100 could hold a hundred million rows, and nearly always hold a few hundred.
 */
export class Budget {
  #left = unitsPerRequest;
  /** Set once the budget is spent. */
  overrun: GraphQLError | undefined;

  spend(units: number): void {
    this.#left -= units;
    if (this.#left >= 0) return;
    this.overrun ??= clientError(
      'TOO_MUCH_WORK',
      'The answer would be too large. Ask for smaller pages, fewer levels or fewer fields.',
    );
    throw this.overrun;
  }
}

type Resolver = GraphQLFieldResolver<unknown, object, object>;

class BudgetPlugin<Types extends SchemaTypes> extends BasePlugin<Types> {
  override wrapResolve(resolve: Resolver, field: PothosOutputFieldConfig<Types>): Resolver {
    const cost = Number(field.extensions?.cost ?? 1);
    return (parent, args, context, info) => {
      (context as { budget: Budget }).budget.spend(cost);
      return resolve(parent, args, context, info);
    };
  }
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- How Pothos learns of a plugin.
  namespace PothosSchemaTypes {
    interface Plugins<Types extends SchemaTypes> {
      budget: BudgetPlugin<Types>;
    }
  }
}

export const budgetPlugin = 'budget';
SchemaBuilder.registerPlugin(budgetPlugin, BudgetPlugin);

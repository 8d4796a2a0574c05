import SchemaBuilder, { BasePlugin } from '@pothos/core';
import type { PothosOutputFieldConfig, SchemaTypes } from '@pothos/core';
import { GraphQLError, type GraphQLFieldResolver } from 'graphql';

/** A unit is one field of the answer. */
const unitsPerRequest = 250_000;

/** Spent before a nested list is read, so that a query that multiplies is stopped early. */
export const unitsPerRow = 5;

/** For the `extensions` of a field that runs statements of its own each time it is asked for. */
export const costly = { cost: 1_000 };

/** The same, for a field that may read a whole file or a whole table. */
export const veryCostly = { cost: 10_000 };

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
    // Thousands of fields may still be under way. With a path of its own, one error serves all.
    this.overrun ??= new GraphQLError(
      'The answer would be too large. Ask for smaller pages, fewer levels or fewer fields.',
      { path: [], extensions: { code: 'TOO_MUCH_WORK' } },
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

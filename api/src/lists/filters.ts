import { toDateColumn } from '@fisc/db';
import { lastMomentOf, momentOf } from '@fisc/ledger';
import type { InputShapeFromTypeParam, InputType } from '@pothos/core';
import type { Types } from '../graphql/builder.js';
import type { Context } from '../graphql/context.js';
import { clientError } from '../graphql/errors.js';
import { optionalIdOf } from '../graphql/ids.js';
import type { Model } from '../graphql/models.js';

type FilterType = InputType<Types> | [InputType<Types>];

/** An argument of a list, and the condition that it stands for when it is given. */
export interface Filter<Where> {
  readonly argument: {
    readonly type: FilterType;
    readonly description: string;
    readonly extensions?: Record<string, unknown>;
  };
  readonly where: (value: never, context: Context) => Where | Promise<Where>;
}

export type Filters<Where> = Record<string, Filter<Where>>;

export function filter<Type extends FilterType, Where>(
  type: Type,
  description: string,
  where: (
    value: InputShapeFromTypeParam<Types, Type, true>,
    context: Context,
  ) => NoInfer<Where | Promise<Where>>,
): Filter<Where> {
  return { argument: { type, description }, where };
}

export function idFilter<Where>(
  model: Model,
  description: string,
  where: (id: bigint) => NoInfer<Where>,
): Filter<Where> {
  return { argument: { type: 'ID', ...optionalIdOf(model, description) }, where };
}

/** Refuses the characters that PostgreSQL's text cannot hold. */
export function checkedText(argument: string, text: string): string {
  if (!/[\0\p{Cs}]/u.test(text)) return text;
  throw clientError('BAD_USER_INPUT', `\`${argument}\` holds a character that is not text.`);
}

/** Prisma hands `contains` to LIKE as it is, where `%`, `_` and `\` are not plain text. */
export function containing(text: string): { contains: string; mode: 'insensitive' } {
  return { contains: text.trim().replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' };
}

interface Range<Value> {
  gte?: Value;
  lte?: Value;
}

/** `depositedFrom` and `depositedTo`, given `deposited`, for a column of dates. */
export function dateFilters<Where>(
  verb: string,
  where: (range: Range<Date>) => NoInfer<Where>,
): Filters<Where> {
  return {
    [`${verb}From`]: filter('Date', `Only those ${verb} on or after this date.`, (date) =>
      where({ gte: toDateColumn(date) }),
    ),
    [`${verb}To`]: filter('Date', `Only those ${verb} on or before this date.`, (date) =>
      where({ lte: toDateColumn(date) }),
    ),
  };
}

/** The same for a column of moments, with the days being the agency's. */
export function momentFilters<Where>(
  verb: string,
  where: (range: Range<Date>) => NoInfer<Where>,
): Filters<Where> {
  return {
    [`${verb}From`]: filter(
      'Date',
      `Only those ${verb} on or after this date.`,
      (date, { ledger }) => where({ gte: momentOf(date, ledger.agency.timeZone) }),
    ),
    [`${verb}To`]: filter(
      'Date',
      `Only those ${verb} on or before this date.`,
      (date, { ledger }) => where({ lte: lastMomentOf(date, ledger.agency.timeZone) }),
    ),
  };
}

/** `minAmount` and `maxAmount`. */
export function amountFilters<Where>(
  where: (range: Range<bigint>) => NoInfer<Where>,
): Filters<Where> {
  return {
    minAmount: filter('Money', 'Only those of this amount or more.', (gte) => where({ gte })),
    maxAmount: filter('Money', 'Only those of this amount or less.', (lte) => where({ lte })),
  };
}

export function taxTypeFilter<Where>(
  where: (taxType: { slug: string }) => NoInfer<Where>,
): Filter<Where> {
  return filter('String', 'Only those of the tax type with this slug.', (slug) => where({ slug }));
}

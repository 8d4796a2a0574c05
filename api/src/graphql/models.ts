import type { AgencyDb, Prisma } from '@fisc/db';

type Generated = Prisma.TypeMap['model'];

export type Models = { [M in keyof Generated]: Generated[M]['payload']['scalars'] };
export type Model = keyof Models;

export type Where<M extends Model> = NonNullable<
  Generated[M]['operations']['findMany']['args']['where']
>;

/** The names of a model's columns that hold a certain kind of value. */
export type Column<M extends Model, Value = unknown> = string &
  { [C in keyof Models[M]]: Models[M][C] extends Value ? C : never }[keyof Models[M]];

export type Key = bigint | number;
export type AnyRow = Record<string, unknown>;

export interface Totals {
  readonly _count: number;
  readonly _sum?: Readonly<Record<string, bigint | null>>;
}

/** The part of Prisma's interface that is the same for every model. */
interface Table {
  findMany(args: { where: object; orderBy: object[]; take?: number }): Promise<AnyRow[]>;
  aggregate(args: object): Promise<Totals>;
  groupBy(args: object): Promise<(Totals & AnyRow)[]>;
}

export function lowerFirst<Name extends string>(name: Name): Uncapitalize<Name> {
  return name.replace(/^./, (letter) => letter.toLowerCase()) as Uncapitalize<Name>;
}

export function tableOf(db: AgencyDb, model: Model): Table {
  return db[lowerFirst(model)] as unknown as Table;
}

export function upperFirst(name: string): string {
  return name.replace(/^./, (letter) => letter.toUpperCase());
}

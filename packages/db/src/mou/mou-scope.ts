import { Prisma, type PrismaClient } from '../generated/prisma/client.js';
import { narrowingsOf, type MouTerms, type Narrowings } from './narrowings.js';

/** Something was asked for that does not state how an MOU narrows it. */
export class OutsideMou extends Error {
  constructor(readonly what: string) {
    super('Your MOU does not cover this.');
  }
}

const reading = /^(find|count$|aggregate$|groupBy$)/;

/** The keys under which Prisma's arguments go on about the same model. */
const sameModel = new Set(
  'where select include orderBy having AND OR NOT is isNot some every none'.split(' '),
);

/** The keys that name neither a column nor a relation. */
const plain = new Set('take skip by distinct omit _sum _min _max _avg'.split(' '));

/** Throws unless each relation that the arguments name, at any depth, may be followed. */
function checkRelations(narrowings: Narrowings, model: Prisma.ModelName, part: unknown): void {
  if (typeof part !== 'object' || part === null) return;
  if (Array.isArray(part)) return part.forEach((each) => checkRelations(narrowings, model, each));
  const columns = Prisma[`${model}ScalarFieldEnum`];
  for (const [key, value] of Object.entries(part)) {
    if (value === undefined || key in columns || plain.has(key)) continue;
    const next = sameModel.has(key) ? model : narrowings[model]?.follows?.[key];
    if (!next) throw new OutsideMou(`${model}.${key}`);
    checkRelations(narrowings, next, value);
  }
}

/**
 * The one place where an MOU is applied, on top of an agency's scope. It fails closed: a model with
 * no narrowing, a relation that might lead out, raw SQL and every write are refused.
 */
export function underMou(agencyDb: PrismaClient, terms: MouTerms): PrismaClient {
  const narrowings = narrowingsOf(terms);
  const narrowed = agencyDb.$extends({
    query: {
      async $allOperations({ model, operation, args, query }) {
        const name = model as Prisma.ModelName | undefined;
        const narrowing = name && reading.test(operation) && narrowings[name];
        if (!narrowing) throw new OutsideMou(`${name ?? 'SQL'}.${operation}`);
        // At the top, `_count` counts the rows themselves. Lower down it would count a relation.
        const { where, ...rest } = args as { where?: { AND?: object | object[] } };
        checkRelations(narrowings, name, { ...rest, where, _count: undefined });
        const AND = [where?.AND ?? [], narrowing.rows].flat();
        return query({ ...rest, where: { ...where, AND } }) as Promise<unknown>;
      },
    },
  });
  return narrowed as unknown as PrismaClient;
}

import { poolOf } from './client.js';
import type { Prisma, PrismaClient } from './generated/prisma/client.js';
import { keyedReads, type KeyedRead } from './keyed-reads.js';

/** A client, or one of its transactions, whose models hold one agency's rows alone. */
export type AgencyDb = Prisma.TransactionClient;

const ownedByNoAgency = new Set([
  'Installation',
  'Session',
  'Credential',
  'Verification',
  'ApiKey',
  'FailedAttempts',
]);

interface Arguments {
  where?: object;
  data?: object | object[];
  create?: object;
}

function confine(operation: string, args: Arguments, scope: object): Arguments {
  if (operation.startsWith('create')) {
    const { data } = args;
    const own = (row: object | undefined): object => ({ ...row, ...scope });
    return { ...args, data: Array.isArray(data) ? data.map(own) : own(data) };
  }
  const confined = { ...args, where: { ...args.where, ...scope } };
  return operation === 'upsert' ? { ...confined, create: { ...args.create, ...scope } } : confined;
}

function scopedTo(prisma: PrismaClient, agencyId: number): PrismaClient {
  const scoped = prisma.$extends({
    query: {
      $allModels: {
        $allOperations({ model, operation, args, query }) {
          if (ownedByNoAgency.has(model)) throw new Error(`${model} belongs to no agency.`);
          const scope = model === 'Agency' ? { id: agencyId } : { agencyId };
          return query(confine(operation, args as Arguments, scope) as typeof args);
        },
      },
    },
  });
  // The extension changes no type, and Prisma's own name for it is slow to check.
  return scoped as unknown as PrismaClient;
}

const scopes = new WeakMap<PrismaClient, Map<number, PrismaClient>>();
const reads = new WeakMap<AgencyDb, ReadonlyMap<string, KeyedRead>>();

/**
 * The one place where the agency's scope is applied: to every operation on every model, so that a
 * new model is covered without a thought. Relations need no filter, as none crosses agencies.
 * Raw SQL is not covered, and names the agency itself.
 */
export function forAgency(prisma: PrismaClient, agencyId: number): PrismaClient {
  const known = scopes.get(prisma) ?? new Map<number, PrismaClient>();
  let scoped = known.get(agencyId);
  if (scoped) return scoped;
  scoped = scopedTo(prisma, agencyId);
  scopes.set(prisma, known.set(agencyId, scoped));
  const pool = poolOf(prisma);
  if (pool) reads.set(scoped, keyedReads(pool, agencyId));
  return scoped;
}

/** Only the very client that `forAgency` gave has one: no transaction, and none under an MOU. */
export function keyedReadOf(db: AgencyDb, model: Prisma.ModelName): KeyedRead | undefined {
  return reads.get(db)?.get(model);
}

import type { Prisma } from '@fisc/db';
import { z } from 'zod';
import { subjectNames, type Outcome } from './command.js';

const storedOutcome = z.object({
  summary: z.array(z.string()),
  awaitsApproval: z.boolean().optional(),
  ...Object.fromEntries(subjectNames.map((name) => [name, z.coerce.bigint().optional()])),
});

/** JSON in which cents and ids are strings. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? `${part}` : part));
}

export function storeOutcome(outcome: Outcome): Prisma.InputJsonObject {
  return JSON.parse(toJson(outcome)) as Prisma.InputJsonObject;
}

/** The posting of a file has no outcome of its own. */
export function readOutcome(action: { outcome: Prisma.JsonValue }): Outcome {
  return action.outcome === null ? { summary: [] } : storedOutcome.parse(action.outcome);
}

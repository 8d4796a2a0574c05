import type { z } from 'zod';
import type { Author, Books, Ledger } from '../ledger.js';
import { Refusal } from './refusal.js';

export const subjectNames = [
  'accountId',
  'periodId',
  'remittanceId',
  'returnId',
  'billId',
  'approvalId',
  'enrolmentId',
  'debitId',
  'webhookId',
  'outboundFileId',
  'partnerId',
  'cancellationId',
  'listingReportId',
] as const;

/** What an action made or changed. With an `approvalId` of its own making, it is not yet done. */
export type Subjects = Partial<Record<(typeof subjectNames)[number], bigint>>;

export type SecretKind =
  'pin' | 'locality-key' | 'api-key' | 'password' | 'partner-password' | 'webhook-secret';

export interface Outcome extends Subjects {
  /** What the action does, in sentences that serve both its preview and its history. */
  readonly summary: readonly string[];
  /** Nothing has been posted: a second person must approve. */
  readonly awaitsApproval?: boolean;
  /** Such as a new PIN. It is told once: never stored, nor given to a preview or a retry. */
  readonly secret?: string;
}

/** One thing that a clerk can do. `perform` gives it a transaction, a preview and idempotency. */
export interface Command<Schema extends z.ZodType = z.ZodType> {
  readonly kind: string;
  readonly input: Schema;
  /** What its outcome's `secret` is, so that one kind is never told as another. */
  readonly issues?: SecretKind;
  /** It changes which account a number names, so no posting may run beside it. */
  readonly changesRegister?: boolean;
  /** Runs first, outside the action's transaction, so that what it counts outlives a refusal. */
  admit?(ledger: Ledger, input: z.output<Schema>, author: Author): Promise<void>;
  run(books: Books, input: z.output<Schema>): Promise<Outcome>;
}

export function command<Schema extends z.ZodType>(definition: Command<Schema>): Command<Schema> {
  return definition;
}

export function parseInput<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new Refusal('INVALID_INPUT', issue?.message ?? 'Not valid.', issue?.path.join('.') || null);
}

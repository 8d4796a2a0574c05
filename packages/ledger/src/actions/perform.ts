import type { Action, AgencyDb } from '@fisc/db';
import { z } from 'zod';
import { maskTypedNumbers } from '../accounts/tin.js';
import type { Author, Ledger } from '../ledger.js';
import { settle } from '../posting/settle.js';
import { parseInput, type Command, type Outcome, type SecretKind } from './command.js';
import { effectsOf, type PeriodEffect } from './effects.js';
import * as input from './inputs.js';
import { lockName, lockRegister } from './locks.js';
import { orRefusal, Refusal } from './refusal.js';
import { readOutcome, storeOutcome, toJson } from './stored-outcome.js';
import { openBooks, transact } from './transaction.js';

export interface ActionRequest {
  readonly author: Author;
  readonly reason: string;
  /** The same key with the same request does nothing more, and gets the first answer. */
  readonly idempotencyKey: string;
  /** Does all the work, reports it, and undoes it. The ids in its receipt may name nothing. */
  readonly preview?: boolean;
}

export interface Receipt extends Outcome {
  readonly secretKind?: SecretKind;
  readonly preview: boolean;
  readonly replayed: boolean;
  readonly effects: readonly PeriodEffect[];
}

const requestFields = z.object({ reason: input.text(500), idempotencyKey: input.text(200) });

async function replay(db: AgencyDb, first: Action, requestHash: Buffer): Promise<Receipt> {
  if (!first.requestHash || !requestHash.equals(first.requestHash)) {
    const message = 'This idempotency key was already used for a different request.';
    throw new Refusal('KEY_REUSED', message, 'idempotencyKey');
  }
  const effects = await effectsOf(db, first.id);
  return { ...readOutcome(first), preview: false, replayed: true, effects };
}

async function performOrThrow<Schema extends z.ZodType>(
  ledger: Ledger,
  command: Command<Schema>,
  given: z.input<Schema>,
  { author, preview = false, ...request }: ActionRequest,
): Promise<Receipt> {
  const { kind } = command;
  const values = parseInput(command.input as z.ZodType<z.output<Schema>>, given);
  const { reason, idempotencyKey } = parseInput(requestFields, request);
  const requestHash = ledger.vault.hash('request', toJson([kind, author.id, reason, values]));

  // A retry was admitted the first time, and does nothing more.
  if (command.admit && (await ledger.db.action.count({ where: { idempotencyKey } })) === 0) {
    await command.admit(ledger, values, author);
  }

  return transact(ledger, { trial: preview }, async (db) => {
    await lockName(db, `key ${ledger.agency.id} ${idempotencyKey}`);
    const first = await db.action.findFirst({ where: { idempotencyKey } });
    if (first) return replay(db, first, requestHash);

    const books = await openBooks(ledger, db, {
      kind,
      author,
      reason: maskTypedNumbers(reason),
      idempotencyKey,
      requestHash,
    });
    await lockRegister(books, command.changesRegister ? 'change' : 'read');
    const { secret, ...outcome } = await command.run(books, values);
    await settle(books);
    await db.action.update({
      where: { id: books.actionId },
      data: { outcome: storeOutcome(outcome), accountId: outcome.accountId },
    });
    const effects = await effectsOf(db, books.actionId);
    const told = secret && !preview && { secret, secretKind: command.issues };
    return { ...outcome, ...told, preview, replayed: false, effects };
  });
}

/** The one way in which a person or an outside system changes the ledger. */
export function perform<Schema extends z.ZodType>(
  ledger: Ledger,
  command: Command<Schema>,
  given: z.input<Schema>,
  request: ActionRequest,
): Promise<Receipt | Refusal> {
  return orRefusal(() => performOrThrow(ledger, command, given, request));
}

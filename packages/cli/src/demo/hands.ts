import type { Agency, Database, IsoDate } from '@fisc/db';
import { attemptIntake, bankingDayBefore, importFile } from '@fisc/exchange';
import type { IncomingFile, JobQueue } from '@fisc/exchange';
import { dateAt, ledgerOf, momentOf, perform, Refusal } from '@fisc/ledger';
import type { Command, Ledger, Receipt } from '@fisc/ledger';
import { bytesSource } from '@fisc/programs';
import type { z } from 'zod';

export const clerk = { id: 'demo-clerk', name: 'Demo clerk' };
const bank = { id: 'demo-bank', name: 'Demo bank' };

export interface DemoFile {
  readonly name: string;
  readonly receivedOn: IsoDate;
  readonly text: string;
  readonly program?: string;
}

/** Does something as the demo's clerk, on a given day. */
export type Act = <Schema extends z.ZodType>(
  day: IsoDate,
  command: Command<Schema>,
  input: z.input<Schema>,
  reason: string,
) => Promise<Receipt>;

/** Whatever these have done before, they skip, so a load that was cut short goes on. */
export interface DemoHands {
  /** The day on which the load began. */
  readonly today: IsoDate;
  /** The day so many banking days before it. */
  readonly ago: (bankingDays: number) => IsoDate;
  /** The ledger, with its clock set to a time of a day, though never past the load's beginning. */
  readonly ledgerOn: (day: IsoDate, time?: string) => Ledger;
  readonly send: (file: DemoFile, more?: Partial<IncomingFile>) => Promise<void>;
  readonly act: Act;
}

export interface DemoSite {
  readonly database: Database;
  readonly queue: JobQueue;
  readonly agency: Agency;
  readonly begunAt: Date;
  /** Stops the load before its next step. */
  readonly signal?: AbortSignal;
}

/** What the idempotency keys of a chapter's actions start with. */
export const keyPrefixOf = (chapter: string): string => `demo ${chapter} `;

export function made(id: bigint | undefined): bigint {
  if (id === undefined) throw new Error('The demo expected its action to make something.');
  return id;
}

export function handsFor(
  { database, queue, agency, begunAt, signal }: DemoSite,
  chapter: string,
): DemoHands {
  const today = dateAt(begunAt, agency.timeZone);
  const ledgerOn: DemoHands['ledgerOn'] = (day, time = '09:30') => {
    signal?.throwIfAborted();
    const moment = momentOf(`${day}T${time}`, agency.timeZone);
    return ledgerOf(database, agency, () => (moment < begunAt ? moment : begunAt));
  };
  let actCount = 0;
  return {
    today,
    ago: (count) => bankingDayBefore(today, count),
    ledgerOn,
    async send({ name: fileName, receivedOn, text, program }, more) {
      const ledger = ledgerOn(receivedOn);
      const stored = await ledger.db.transmission.findFirst({ where: { fileName } });
      if (stored?.status === 'RECEIVED')
        await attemptIntake(database, ledger, stored.id, { wait: true });
      if (stored) return;
      const file = { fileName, program, sender: bank, bytes: bytesSource(text)(), ...more };
      await importFile({ database, ledger, queue }, file);
    },
    async act(day, command, input, reason) {
      const idempotencyKey = `${keyPrefixOf(chapter)}${++actCount}`;
      const request = { author: clerk, reason, idempotencyKey };
      const result = await perform(ledgerOn(day), command, input, request);
      if (result instanceof Refusal)
        throw new Error(`The demo could not ${command.kind}: ${result.message}`);
      return result;
    },
  };
}

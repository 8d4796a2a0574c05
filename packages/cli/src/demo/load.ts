import type { DemoSignIn } from '@fisc/api';
import type { AgencyDb, Database } from '@fisc/db';
import { createAgency, type JobQueue } from '@fisc/exchange';
import { findAgency, ledgerOf, type Clock } from '@fisc/ledger';
import { programs } from '@fisc/programs';
import { addAwkwardName } from './awkward-name.js';
import { keyEstimates, setRates, workCases } from './casework.js';
import { addFilersTests, addStatements } from './credits.js';
import { addDemoDebits, setOriginator } from './debits.js';
import { addFamilies } from './families.js';
import { addMissouriFiles } from './files.js';
import { addFuelReports } from './fuel.js';
import { clerk, handsFor, keyPrefixOf, type DemoHands } from './hands.js';
import { addLocalReturns, writeLocalExports } from './localities.js';
import { addCityMou, addPausedWebhook, expectFiles } from './outsiders.js';
import { addDemoPartners } from './partners.js';
import { addQwest } from './qwest.js';
import { registerDemoAccounts } from './register.js';
import { openDemoSignIns } from './sign-ins.js';

const agencyDetails = {
  code: 'DEMO',
  name: 'Demo Department of Revenue',
  programs: programs.map(({ id }) => id),
};

type Chapters = Readonly<Record<string, (hands: DemoHands) => Promise<void>>>;

/** What the first screens and the sign-ins need. Each chapter may build on those before it. */
const core: Chapters = {
  rates: setRates,
  register: registerDemoAccounts,
  estimates: keyEstimates,
  missouri: addMissouriFiles,
  cases: workCases,
  partners: addDemoPartners,
  mou: addCityMou,
};

const rest: Chapters = {
  originator: setOriginator,
  alabama: addLocalReturns,
  debits: addDemoDebits,
  exports: writeLocalExports,
  name: addAwkwardName,
  families: addFamilies,
  fuel: addFuelReports,
  qwest: addQwest,
  tests: addFilersTests,
  webhook: addPausedWebhook,
  statements: addStatements,
  // It is one action, which marks the demo as whole.
  expected: expectFiles,
};

const order = Object.keys({ ...core, ...rest });

/** The chapters that are still to be told. One that was cut short is told again. */
async function untold(db: AgencyDb): Promise<string[]> {
  const where = { idempotencyKey: { startsWith: 'demo ' } };
  const last = await db.action.findFirst({ where, orderBy: { id: 'desc' } });
  if (!last) return order;
  // A chapter chooses its cases from the ledger, so it must not run again after later ones have.
  const reached = order.findIndex((name) => last.idempotencyKey?.startsWith(keyPrefixOf(name)));
  // A demo that an earlier release loaded has other keys, and stays as it is.
  return reached < 0 || reached === order.length - 1 ? [] : order.slice(reached);
}

export interface DemoOptions {
  readonly database: Database;
  readonly queue: JobQueue;
  readonly clock?: Clock;
}

export interface StartedDemo {
  readonly signIns: DemoSignIn[];
  /** Loads the rest, and is absent if there is none. No worker may run until it has ended. */
  readonly finish?: (signal?: AbortSignal) => Promise<void>;
}

/** Loads the demo's core, unless it is there, through the same intake and actions as real work. */
export async function startDemo({ database, queue, clock }: DemoOptions): Promise<StartedDemo> {
  const agency =
    (await findAgency(database.prisma, agencyDetails.code)) ??
    (await createAgency(database, agencyDetails, { author: clerk, clock }));
  const { db } = ledgerOf(database, agency);
  const { performedAt: begunAt } = await db.action.findFirstOrThrow({ orderBy: { id: 'asc' } });
  const names = await untold(db);
  async function tell(chapters: Chapters, signal?: AbortSignal): Promise<void> {
    const site = { database, queue, agency, begunAt, signal };
    for (const name of names) await chapters[name]?.(handsFor(site, name));
  }

  if (names.length > 0) console.error('Loading the demo…');
  await tell(core);
  const signIns = await openDemoSignIns(database, agency);
  if (names.length === 0) return { signIns };
  return {
    signIns,
    async finish(signal) {
      await database.prisma.$executeRaw`ANALYZE`;
      await tell(rest, signal);
    },
  };
}

/** Loads the whole of it. */
export async function loadDemo(options: DemoOptions): Promise<DemoSignIn[]> {
  const { signIns, finish } = await startDemo(options);
  await finish?.();
  return signIns;
}

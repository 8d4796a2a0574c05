import { addUser, type DemoSignIn } from '@fisc/api';
import type { Agency, Database, IsoDate } from '@fisc/db';
import { createAgency, importFile, type IncomingFile, type JobQueue } from '@fisc/exchange';
import {
  dateAt,
  findAgency,
  ledgerOf,
  momentOf,
  perform,
  Refusal,
  type Ledger,
} from '@fisc/ledger';
import { bytesSource } from '@fisc/programs';
import { keyEstimates, setRates, workCases, type Act } from './casework.js';
import { addDemoCredits } from './credits.js';
import { addDemoDebits } from './debits.js';
import { demoFiles, type DemoFile } from './files.js';
import { addDemoPartners, demoContactEmail, openDemoPortal } from './partners.js';
import { demoAccounts } from './taxpayers.js';

const agencyDetails = { code: 'DEMO', name: 'Demo Department of Revenue', programs: ['mo-txp'] };
const roles = ['revenue', 'admin', 'partner-manager', 'viewer'];
const clerk = { id: 'demo-clerk', name: 'Demo clerk' };
const bank = { id: 'demo-bank', name: 'Demo bank' };

export interface DemoHands {
  readonly today: IsoDate;
  /** The ledger, with its clock set to the morning of a day. */
  ledgerOn(day: IsoDate): Ledger;
  send(file: DemoFile, more?: Partial<IncomingFile>): Promise<void>;
  readonly act: Act;
}

/** Whatever these have done before, they skip, so a load that was cut short goes on. */
async function handsFor(database: Database, queue: JobQueue, agency: Agency): Promise<DemoHands> {
  const ledgerOn = (day: IsoDate): Ledger =>
    ledgerOf(database, agency, () => momentOf(`${day}T09:30`, agency.timeZone));
  const { db } = ledgerOf(database, agency);
  const first = await db.action.findFirstOrThrow({ orderBy: { id: 'asc' } });
  let actCount = 0;
  return {
    today: dateAt(first.performedAt, agency.timeZone),
    ledgerOn,
    async send({ name: fileName, receivedOn, text }, more) {
      if (await db.transmission.findFirst({ where: { fileName, status: 'PROCESSED' } })) return;
      const file = { fileName, sender: bank, bytes: bytesSource(text)(), ...more };
      await importFile({ database, ledger: ledgerOn(receivedOn), queue }, file);
    },
    async act(day, command, input, reason) {
      const request = { author: clerk, reason, idempotencyKey: `demo ${++actCount}` };
      const result = await perform(ledgerOn(day), command, input, request);
      if (result instanceof Refusal)
        throw new Error(`The demo could not ${command.kind}: ${result.message}`);
      return result;
    },
  };
}

async function fill(hands: DemoHands): Promise<void> {
  const { today, act } = hands;
  const files = demoFiles(demoAccounts(), today);
  await setRates(act, files[0]?.receivedOn ?? today);
  await keyEstimates(act, today);
  for (const file of files) await hands.send(file);
  await workCases(act, hands.ledgerOn(today), today);
  await addDemoDebits(hands);
  await addDemoCredits(hands);
  await addDemoPartners(hands);
}

/** Fills the demo's database, unless it is full, through the same intake and actions as real work. */
export async function loadDemo({
  database,
  queue,
}: {
  database: Database;
  queue: JobQueue;
}): Promise<DemoSignIn[]> {
  const { prisma, vault } = database;
  const agency =
    (await findAgency(prisma, agencyDetails.code)) ??
    (await createAgency(database, agencyDetails, { author: clerk }));
  const password = `demo-${vault.derive('demo password').toString('hex').slice(0, 10)}`;
  const signIns = roles.map((role) => ({ role, email: `${role}@demo.example`, password }));

  // The users are added last, so that they mark the demo as whole.
  const known = (await prisma.user.findMany()).map(({ email }) => email);
  const missing = signIns.filter(({ email }) => !known.includes(email));
  if (missing.length === signIns.length) {
    console.error('Loading the demo…');
    await fill(await handsFor(database, queue, agency));
    await prisma.$executeRaw`ANALYZE`;
  }
  for (const signIn of missing)
    await addUser(database, agency, { ...signIn, name: `Demo ${signIn.role.replace('-', ' ')}` });
  if (await openDemoPortal(ledgerOf(database, agency), password))
    signIns.push({ role: 'partner', email: demoContactEmail, password });
  return signIns;
}

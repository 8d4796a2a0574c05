import { addUser, givePortalPassword, type DemoSignIn } from '@fisc/api';
import type { Agency, Database } from '@fisc/db';
import { ledgerOf } from '@fisc/ledger';
import { demoMouName } from './outsiders.js';
import { demoContactEmail } from './partners.js';

const staff = ['revenue', 'admin', 'partner-manager', 'viewer'].map((role) => ({
  role,
  email: `${role}@demo.example`,
}));
const auditor = { role: 'city-auditor', email: 'mou@demo.example' };

/** Adds those who are missing. A demo that an earlier release loaded may have no contact or MOU. */
export async function openDemoSignIns(database: Database, agency: Agency): Promise<DemoSignIn[]> {
  const { db } = ledgerOf(database, agency);
  const password = `demo-${database.vault.derive('demo password').toString('hex').slice(0, 10)}`;
  const known = new Set((await db.user.findMany()).map(({ email }) => email));
  const contact = await db.partnerContact.findFirst({ where: { email: demoContactEmail } });
  const mou = await db.mou.findFirst({ where: { name: demoMouName } });

  const add = (email: string, role: string, name: string, mouId?: bigint): unknown =>
    known.has(email) || addUser(database, agency, { email, role, name, password }, mouId);
  await Promise.all([
    ...staff.map(({ email, role }) => add(email, role, `Demo ${role.replace('-', ' ')}`)),
    mou && add(auditor.email, 'viewer', 'Demo city auditor', mou.id),
    contact && !known.has(contact.email) && givePortalPassword(db, contact, password),
  ]);
  const partner = { role: 'partner', email: demoContactEmail };
  const offered = [...staff, ...(contact ? [partner] : []), ...(mou ? [auditor] : [])];
  return offered.map((each) => ({ ...each, password }));
}

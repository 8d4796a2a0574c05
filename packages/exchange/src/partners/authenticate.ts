import type { Database, Partner, PartnerMode } from '@fisc/db';
import { ledgerOf, type Clock, type Ledger } from '@fisc/ledger';
import { secretHash } from './passwords.js';
import { fingerprintOf } from './ssh-keys.js';

// A channel knows no agency, and two agencies may give out one login. So a partner is found by its
// login and its secret together, which no two share. A suspended partner still gets in: it may
// collect its acknowledgments, and intake tells it why its files are rejected.

/** A partner that has proved who it is, with the ledger of its agency. */
export interface PartnerSession {
  readonly partner: Partner;
  readonly mode: PartnerMode;
  readonly ledger: Ledger;
}

async function sessionOf(
  database: Database,
  { partner, mode }: Pick<PartnerSession, 'partner' | 'mode'>,
  clock?: Clock,
): Promise<PartnerSession> {
  const agency = await database.prisma.agency.findUniqueOrThrow({
    where: { id: partner.agencyId },
  });
  return { partner, mode, ledger: ledgerOf(database, agency, clock) };
}

/** The password sets the mode. An unknown login and a wrong password cannot be told apart. */
export async function authenticatePartner(
  database: Database,
  { login, password }: { login: string; password: string },
  clock?: Clock,
): Promise<PartnerSession | undefined> {
  const held = await database.prisma.partnerPassword.findUnique({
    where: { hash: secretHash(database.vault, login, password) },
    include: { partner: true },
  });
  return held ? sessionOf(database, held, clock) : undefined;
}

/**
 * Finds whose an SSH key is. The caller must still verify the client's signature with it.
 * @param key The public key as SSH sends it, which is the base64 of a .pub file, decoded.
 */
export async function partnerWithSshKey(
  database: Database,
  { login, key }: { login: string; key: Uint8Array },
  clock?: Clock,
): Promise<PartnerSession | undefined> {
  const held = await database.prisma.partnerSshKey.findUnique({
    where: { hash: secretHash(database.vault, login, fingerprintOf(key)) },
    include: { partner: true },
  });
  return held ? sessionOf(database, held, clock) : undefined;
}

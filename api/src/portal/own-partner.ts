import type { Partner } from '@fisc/db';
import type { Caller } from '../access/caller.js';

/** Everything in the portal is reached through this. A user whose access was ended has none. */
export async function ownPartner({ user, ledger }: Caller): Promise<Partner | null> {
  return user.partnerId ? ledger.db.partner.findFirst({ where: { id: user.partnerId } }) : null;
}

export const portalOnly = { permission: 'USE_PORTAL' } as const;

export const accessEnded = 'Your access to the portal has ended.';

import type { Vault } from '@fisc/db';
import { bytesCell, type Cell, type Claim } from '@fisc/ledger';
import type { Destination } from '@fisc/programs';

type Named = Pick<Destination, 'taxType' | 'taxpayerId' | 'tin'>;

type Names = Pick<Claim, 'taxType' | 'taxpayerId' | 'tinHash' | 'tinMustAgree'>;

/** All by which an item's account is looked up. */
export function namesOf(vault: Vault, { taxType, taxpayerId, tin }: Named): Names {
  if (!tin) return { taxType, taxpayerId };
  // An id that is made of the TIN says it once, so there is nothing for it to disagree with.
  return {
    taxType,
    taxpayerId,
    tinHash: vault.hash('tin', tin),
    tinMustAgree: !taxpayerId?.includes(tin),
  };
}

/** The columns that the ledger's `withAccounts` reads. */
export const nameColumns =
  'chosen_account_id bigint, tax_type text, taxpayer_id text, tin_hash bytea, tin_must_agree boolean';

export function nameCells(vault: Vault, item: Named): Record<string, Cell> {
  const { taxType, taxpayerId, tinHash, tinMustAgree } = namesOf(vault, item);
  return {
    tax_type: taxType,
    taxpayer_id: taxpayerId,
    tin_hash: tinHash && bytesCell(tinHash),
    tin_must_agree: tinMustAgree,
  };
}

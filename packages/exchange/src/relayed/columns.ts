import type { Vault } from '@fisc/db';
import { bytesCell, taxpayerIdHash } from '@fisc/ledger';
import type { Relayed } from '@fisc/programs';
import { nameCells, nameColumns } from '../intake/names.js';
import type { Row } from '../intake/table-stager.js';

export const relayedColumns = `position int, line int, amount bigint, trace_number text,
  confirmation_number text, taxpayer_id_hash bytea, ${nameColumns}`;

/** Those of `relayedColumns` that say whose entry it is. */
export function relayedCells(vault: Vault, relayed: Relayed): Row {
  const { confirmationNumber, taxpayerId } = relayed;
  return {
    confirmation_number: confirmationNumber,
    taxpayer_id_hash: taxpayerId && bytesCell(taxpayerIdHash(vault, taxpayerId)),
    ...nameCells(vault, relayed),
  };
}

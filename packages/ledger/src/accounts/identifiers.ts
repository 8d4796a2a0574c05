import { z } from 'zod';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { found, Refusal } from '../actions/refusal.js';
import type { Books } from '../ledger.js';
import { rematchNumbers, showRematched } from '../suspense/rematch.js';
import { lockAccount, showAccount } from './account.js';
import { maskIfTin, tinHashOf } from './tin.js';

/** Within a tax type, a value names one account, whether as its number or as another identifier. */
export async function refuseIfTaken(
  { db }: Books,
  { taxTypeId, value }: { taxTypeId: number; value: string },
  field: string,
): Promise<void> {
  const identifier = await db.accountIdentifier.findFirst({ where: { taxTypeId, value } });
  const holder = await db.account.findFirst({
    where: identifier ? { id: identifier.accountId } : { taxTypeId, number: value },
    include: { taxType: true },
  });
  if (holder)
    throw new Refusal('ALREADY_EXISTS', `This already names ${showAccount(holder)}.`, field);
}

export const addIdentifier = command({
  kind: 'addIdentifier',
  changesRegister: true,
  input: z.object({ accountId: input.id, label: input.text(60), value: input.accountNumber }),
  async run(books, { accountId, label, value }) {
    const { db, agency, vault } = books;
    const { taxTypeId } = await lockAccount(books, accountId);
    await refuseIfTaken(books, { taxTypeId, value }, 'value');
    const tinHash = tinHashOf(vault, value);
    if (tinHash && (await db.customer.count({ where: { tinHash } })) > 0) {
      const message = "This is a customer's TIN, and identifiers are neither encrypted nor masked.";
      throw new Refusal('NOT_ALLOWED', message, 'value');
    }
    await db.accountIdentifier.create({
      data: { agencyId: agency.id, accountId, taxTypeId, label, value },
    });
    const rematched = await rematchNumbers(books, accountId, [value]);
    return {
      accountId,
      summary: [`Adds the identifier ${maskIfTin(value)} (${label}).`, ...showRematched(rematched)],
    };
  },
});

export const removeIdentifier = command({
  kind: 'removeIdentifier',
  changesRegister: true,
  input: z.object({ identifierId: input.id }),
  async run({ db }, { identifierId: id }) {
    const identifier = await db.accountIdentifier.findFirst({ where: { id } });
    const { accountId, value, label } = found(identifier, 'identifier', 'identifierId');
    await db.accountIdentifier.delete({ where: { id } });
    return { accountId, summary: [`Removes the identifier ${maskIfTin(value)} (${label}).`] };
  },
});

import { z } from 'zod';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { found, Refusal } from '../actions/refusal.js';
import type { Books } from '../ledger.js';
import { customerWith, lockAccount } from './account.js';
import { maskedTin } from './tin.js';

export async function refuseIfHolder(
  { db }: Books,
  accountId: bigint,
  customerId: bigint,
): Promise<void> {
  const holds = { OR: [{ customerId }, { jointHolders: { some: { customerId } } }] };
  if ((await db.account.count({ where: { id: accountId, ...holds } })) > 0) {
    throw new Refusal('ALREADY_EXISTS', 'The holder of this TIN already holds the account.', 'tin');
  }
}

export const addJointHolder = command({
  kind: 'addJointHolder',
  changesRegister: true,
  input: z.object({ accountId: input.id, name: input.text(200), tin: input.tin }),
  async run(books, { accountId, name, tin }) {
    await lockAccount(books, accountId);
    const customer = await customerWith(books, tin, name);
    await refuseIfHolder(books, accountId, customer.id);
    await books.db.jointHolder.create({
      data: { agencyId: books.agency.id, accountId, customerId: customer.id },
    });
    return {
      accountId,
      summary: [`Adds ${customer.name} (${maskedTin(customer)}) as a joint holder.`],
    };
  },
});

export const removeJointHolder = command({
  kind: 'removeJointHolder',
  changesRegister: true,
  input: z.object({ accountId: input.id, customerId: input.id }),
  async run({ db }, where) {
    const holding = await db.jointHolder.findFirst({ where, include: { customer: true } });
    const { id, accountId, customer } = found(holding, 'joint holder', 'customerId');
    await db.jointHolder.delete({ where: { id } });
    return { accountId, summary: [`Removes ${customer.name} as a joint holder.`] };
  },
});

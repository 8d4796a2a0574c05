import { z } from 'zod';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { Refusal } from '../actions/refusal.js';
import { lockAccount } from './account.js';

export const postalAddress = z.object({
  street: input.text(200),
  city: input.text(100),
  state: input.text(50),
  zip: input.text(20),
});

export const changeAddress = command({
  kind: 'changeAddress',
  input: z.object({ accountId: input.id, address: postalAddress }),
  async run(books, { accountId, address }) {
    await lockAccount(books, accountId);
    await books.db.address.create({
      data: { ...address, agencyId: books.agency.id, accountId, actionId: books.actionId },
    });
    const { street, city, state, zip } = address;
    return { accountId, summary: [`Changes the address to ${street}, ${city}, ${state} ${zip}.`] };
  },
});

export const markAddress = command({
  kind: 'markAddress',
  input: z.object({ accountId: input.id, undeliverable: z.boolean() }),
  async run(books, { accountId, undeliverable }) {
    await lockAccount(books, accountId);
    const address = await books.db.address.findFirst({
      where: { accountId },
      orderBy: { id: 'desc' },
    });
    const mark = undeliverable ? 'undeliverable' : 'deliverable';
    if (!address) throw new Refusal('NOT_ALLOWED', 'The account has no address to mark.');
    if (address.undeliverable === undeliverable) {
      throw new Refusal('ALREADY_DONE', `The address is already marked ${mark}.`);
    }
    await books.db.address.update({ where: { id: address.id }, data: { undeliverable } });
    return { accountId, summary: [`Marks ${address.street}, ${address.city} as ${mark}.`] };
  },
});

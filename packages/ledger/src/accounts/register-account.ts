import { FilingFrequency } from '@fisc/db';
import { z } from 'zod';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { found } from '../actions/refusal.js';
import { showRematched } from '../suspense/rematch.js';
import { showAccount } from './account.js';
import { postalAddress } from './address.js';
import { refuseIfTaken } from './identifiers.js';
import { createRegistrationTable, registerStaged, stageRegistrations } from './registrations.js';

export const registerAccount = command({
  kind: 'registerAccount',
  changesRegister: true,
  input: z.object({
    number: input.accountNumber,
    name: input.text(200),
    tin: input.tin,
    taxType: input.text(100),
    filingFrequency: z.enum(FilingFrequency),
    address: postalAddress.nullish(),
  }),
  async run(books, { number, ...details }) {
    const { db } = books;
    const slug = details.taxType;
    const taxType = found(await db.taxType.findFirst({ where: { slug } }), 'tax type', 'taxType');
    await refuseIfTaken(books, { taxTypeId: taxType.id, value: number }, 'number');

    await createRegistrationTable(db);
    await stageRegistrations(books, [{ ...details, position: 0, accountNumber: number }]);
    // All that a registration could be refused for has been checked above.
    const rematched = await registerStaged(books, () => undefined);
    const account = await db.account.findFirstOrThrow({ where: { number, taxTypeId: taxType.id } });
    return {
      accountId: account.id,
      summary: [`Registers ${showAccount({ ...account, taxType })}.`, ...showRematched(rematched)],
    };
  },
});

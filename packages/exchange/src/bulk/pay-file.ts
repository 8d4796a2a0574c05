import { command, input, Refusal, showMoney, type Books } from '@fisc/ledger';
import { z } from 'zod';
import { waitingFile } from '../pairing/withdraw.js';
import { totalOf } from './match.js';
import { postVouchers } from './post-vouchers.js';
import { reconcileFiler } from './reconcile-filer.js';
import { moneyPairingOf, showVouchers, withFigures, type Funds } from './waiting.js';

async function fundsOf({ db }: Books, dln: string, field: string): Promise<Funds> {
  const items = await db.suspenseItem.findMany({
    where: { status: 'OPEN', amount: { gt: 0 }, remittance: { dln } },
    include: { remittance: true },
    take: 2,
  });
  const [item] = items;
  if (!item) throw new Refusal('NOT_FOUND', 'No money with this DLN is open in suspense.', field);
  if (items.length > 1 || item.heldReturn !== null)
    throw new Refusal('NOT_ALLOWED', 'This money is already meant for named taxpayers.', field);
  return { item, amount: item.amount };
}

/** For money that cannot find its file, as when a wire's remarks are garbled or miscount. */
export const payVoucherFile = command({
  kind: 'payVoucherFile',
  input: z.object({
    transmissionId: input.id,
    remittances: z
      .array(z.object({ dln: input.text(40) }))
      .min(1, 'Give a DLN.')
      .max(20),
  }),
  changesRegister: true,
  async run(books, { transmissionId, remittances }) {
    const waiting = await waitingFile(books, transmissionId);
    const { program, key: filerId } = waiting;
    if (!moneyPairingOf(program) || !filerId)
      throw new Refusal('NOT_ALLOWED', 'This file waits for another file, and not for money.');
    const file = withFigures(waiting);
    const funds: Funds[] = [];
    for (const [index, { dln }] of remittances.entries())
      funds.push(await fundsOf(books, dln, `remittances.${index}.dln`));
    if (totalOf(funds) !== file.amount) {
      const message = `This money is ${showMoney(totalOf(funds))}, and the vouchers add up to ${showMoney(file.amount)}. They must be equal.`;
      throw new Refusal('NOT_ALLOWED', message, 'remittances');
    }
    await books.db.bulkPayment.createMany({
      data: funds.map(({ item }) => ({
        agencyId: books.agency.id,
        program,
        filerId,
        itemId: item.id,
      })),
      skipDuplicates: true,
    });
    await postVouchers(books, file, funds);
    await reconcileFiler(books, { program, filerId });
    return {
      summary: [
        `Takes ${showMoney(file.amount)} out of suspense, and pays the ${showVouchers(file.count)} of "${file.transmission.fileName}".`,
      ],
    };
  },
});

import type { AgencyDb, Prisma } from '@fisc/db';

type Where = Prisma.AuditEventWhereInput;

function distinct(ids: (bigint | null)[]): bigint[] {
  return [...new Set(ids.filter((id) => id !== null))];
}

/** A change names only its action, whose entries and debits tell whom it touched. */
async function actionsOn(db: AgencyDb, accountId: { in: bigint[] }): Promise<bigint[]> {
  const select = { actionId: true };
  const [own, ...others] = await Promise.all([
    db.action.findMany({ where: { accountId }, select: { id: true } }),
    db.entry.findMany({ where: { period: { accountId } }, select }),
    db.address.findMany({ where: { accountId }, select }),
    db.debit.findMany({ where: { accountId }, select }),
  ]);
  return distinct([...own.map(({ id }) => id), ...others.flat().map(({ actionId }) => actionId)]);
}

/** Money that lay in suspense when it was seen counts as the account's from the day that it posts. */
async function sourcesOf(
  db: AgencyDb,
  accountId: { in: bigint[] },
): Promise<{ files: bigint[]; remittances: bigint[] }> {
  const select = { id: true, transmissionId: true };
  const [remittances, ...others] = await Promise.all([
    db.remittance.findMany({ where: { payments: { some: { period: { accountId } } } }, select }),
    db.account.findMany({ where: { id: accountId }, select }),
    db.taxReturn.findMany({ where: { period: { accountId } }, select }),
    db.informationReturn.findMany({ where: { accountId }, select }),
    db.debit.findMany({ where: { accountId }, select }),
  ]);
  return {
    files: distinct([...remittances, ...others.flat()].map(({ transmissionId }) => transmissionId)),
    remittances: remittances.map(({ id }) => id),
  };
}

async function about(db: AgencyDb, accountIds: bigint[], customerIds: bigint[]): Promise<Where> {
  const { files, remittances } = await sourcesOf(db, { in: accountIds });
  return {
    OR: [
      { accountIds: { hasSome: accountIds } },
      { customerIds: { hasSome: customerIds } },
      { remittanceIds: { hasSome: remittances } },
      { transmissionIds: { hasSome: files } },
      { actionId: { in: await actionsOn(db, { in: accountIds }) } },
    ],
  };
}

/** All that concerns an account, its holders, its money or a file in which it figures. */
export async function aboutAccount(db: AgencyDb, id: bigint): Promise<Where> {
  const account = await db.account.findFirst({ where: { id }, include: { jointHolders: true } });
  const holders = account ? [account, ...account.jointHolders] : [];
  return about(
    db,
    [id],
    holders.map(({ customerId }) => customerId),
  );
}

/** The same for each account that a customer holds, alone or jointly. */
export async function aboutCustomer(db: AgencyDb, customerId: bigint): Promise<Where> {
  const accounts = await db.account.findMany({
    where: { OR: [{ customerId }, { jointHolders: { some: { customerId } } }] },
  });
  return about(
    db,
    accounts.map(({ id }) => id),
    [customerId],
  );
}

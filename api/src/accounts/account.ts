import { maskedTin } from '@fisc/ledger';
import type { Context } from '../graphql/context.js';
import { defineRecord } from '../graphql/records.js';
import { AccountStatusType, FilingFrequencyType } from './enums.js';

function balanceOf(accountId: bigint, { rows, ledger }: Context): Promise<bigint> {
  return rows.batch('Account.balance', accountId, async (ids) => {
    const sums = await ledger.db.period.groupBy({
      by: ['accountId'],
      where: { accountId: { in: ids } },
      _sum: { totalLiabilities: true, totalResources: true },
    });
    const balances = new Map(
      sums.map(({ accountId, _sum }) => [
        accountId,
        (_sum.totalLiabilities ?? 0n) - (_sum.totalResources ?? 0n),
      ]),
    );
    return ids.map((id) => balances.get(id) ?? 0n);
  });
}

defineRecord('Account', {
  description: "A customer's registration for one tax type.",
  permission: 'READ_ACCOUNTS',
  lookUp: true,
  links: { taxType: { to: 'TaxType', by: 'taxTypeId', description: 'The tax that it is for.' } },
  fields: (t) => ({
    number: t.exposeString('number', { description: 'Its number, unique within its tax type.' }),
    name: t.exposeString('name', { description: 'The name that it is held under.' }),
    status: t.expose('status', { type: AccountStatusType, description: 'Whether it is in use.' }),
    filingFrequency: t.expose('filingFrequency', {
      type: FilingFrequencyType,
      description: 'Its latest filing frequency.',
    }),
    maskedTin: t.string({
      nullable: true,
      description: "The last four digits of the holder's SSN or FEIN. `customer.tin` reveals it.",
      authScopes: { permission: 'READ_LEDGER' },
      resolve: async ({ customerId }, _, { rows }) =>
        maskedTin(await rows.get('Customer', customerId)),
    }),
    balance: t.field({
      type: 'Money',
      description: "The sum of its periods' balances. A credit is negative.",
      authScopes: { permission: 'READ_LEDGER' },
      resolve: ({ id }, _, context) => balanceOf(id, context),
    }),
  }),
});

import {
  depositTotals,
  reconciledRemittances,
  type DepositPage,
  type DepositSearch,
  type DepositSort,
  type Ledger,
  type ReconciledRemittance,
} from '@fisc/ledger';
import { veryCostly } from '../graphql/budget.js';
import { builder, defineEnum } from '../graphql/builder.js';
import { clientError } from '../graphql/errors.js';
import { optionalIdOf } from '../graphql/ids.js';
import { defineConnection } from '../lists/connection.js';
import { readCursor } from '../lists/cursor.js';
import { checkedText } from '../lists/filters.js';
import { lazyPage, type Page } from '../lists/pages.js';
import { pageSize, pagingArguments, type Paging } from '../lists/paging.js';
import { PaymentMethodType } from '../remittances/enums.js';
import { ReconciledType } from './reconciliation.js';

const Share = builder.objectRef<ReconciledRemittance>('ReconciledRemittance').implement({
  description: "One remittance's share of a row of the reconciliation.",
  interfaces: [ReconciledType],
  fields: (t) => ({
    remittance: t.field({
      type: 'Remittance',
      description: 'The remittance.',
      resolve: ({ remittanceId }, _, { rows }) => rows.get('Remittance', remittanceId),
    }),
  }),
});

const Shares = defineConnection(Share.name, 'received');

const OrderType = defineEnum('ReconciledRemittanceOrder', "The orders of a row's remittances.", {
  OLDEST: 'The first recorded comes first.',
  LARGEST: 'The largest share comes first.',
  SMALLEST: 'The smallest share comes first.',
});

const sorts = {
  OLDEST: { column: 'id', direction: 'asc' },
  LARGEST: { column: 'received', direction: 'desc' },
  SMALLEST: { column: 'received', direction: 'asc' },
} as const;

function pageOf(
  ledger: Ledger,
  deposit: DepositSearch,
  sort: DepositSort,
  { first, after }: Paging,
): Page {
  const size = pageSize(first);
  const cursor = after == null ? undefined : readCursor(after, sort);
  if (cursor && typeof cursor.value !== 'bigint')
    throw clientError('BAD_USER_INPUT', '`after` is not a cursor of this list.');
  return lazyPage({
    place: { sort, size, cursor },
    async totals() {
      const { count, received } = await depositTotals(ledger, deposit);
      return { _count: count, _sum: { received } };
    },
    async rows() {
      const page = { sort, after: cursor as DepositPage['after'], limit: size + 1 };
      const shares = await reconciledRemittances(ledger, deposit, page);
      return shares.map((share) => ({ ...share, id: share.remittanceId }));
    },
  });
}

builder.queryField('reconciledRemittances', (t) =>
  t.field({
    type: Shares,
    description: 'The remittances behind one row of the reconciliation.',
    authScopes: { permission: 'READ_LEDGER' },
    extensions: veryCostly,
    args: {
      depositDate: t.arg({ type: 'Date', required: true, description: "The row's deposit date." }),
      taxTypeId: t.arg.id(
        optionalIdOf('TaxType', "The row's tax type. Leave it out for a row that has none."),
      ),
      method: t.arg({ type: PaymentMethodType, required: true, description: "The row's method." }),
      search: t.arg.string({ description: "Part of the DLN or of the payer's name." }),
      orderBy: t.arg({
        type: OrderType,
        description: 'Their order. The oldest is first, unless given.',
      }),
      ...pagingArguments(t.arg),
    },
    resolve: (_, { depositDate, taxTypeId, method, search, orderBy, ...paging }, { ledger }) =>
      pageOf(
        ledger,
        {
          depositDate,
          method,
          taxTypeId: taxTypeId == null ? null : Number(taxTypeId),
          search: search && checkedText('search', search),
        },
        sorts[orderBy ?? 'OLDEST'],
        paging,
      ),
  }),
);

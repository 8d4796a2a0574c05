import {
  reconcile,
  reconciledRemittances,
  type Ledger,
  type ReconciledRemittance,
  type ReconciliationKey,
} from '@fisc/ledger';
import { veryCostly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';
import { optionalIdOf } from '../graphql/ids.js';
import type { Totals } from '../graphql/models.js';
import { defineConnection } from '../lists/connection.js';
import { readCursor } from '../lists/cursor.js';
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

async function totalsOf(ledger: Ledger, key: ReconciliationKey): Promise<Totals> {
  const day = await reconcile(ledger, { from: key.depositDate, to: key.depositDate });
  const row = day.find(
    ({ taxTypeId, method }) => taxTypeId === key.taxTypeId && method === key.method,
  );
  return { _count: row?.remittanceCount ?? 0, _sum: { received: row?.received ?? 0n } };
}

function pageOf(ledger: Ledger, key: ReconciliationKey, { first, after }: Paging): Page {
  const sort = { column: 'id', direction: 'asc' } as const;
  const size = pageSize(first);
  const cursor = after == null ? undefined : readCursor(after, sort);
  return lazyPage({
    place: { sort, size, cursor },
    totals: () => totalsOf(ledger, key),
    async rows() {
      const shares = await reconciledRemittances(ledger, key, {
        afterId: cursor?.id,
        limit: size + 1,
      });
      return shares.map((share) => ({ ...share, id: share.remittanceId }));
    },
  });
}

builder.queryField('reconciledRemittances', (t) =>
  t.field({
    type: Shares,
    description: 'The remittances behind one row of the reconciliation, oldest first.',
    authScopes: { permission: 'READ_LEDGER' },
    extensions: veryCostly,
    args: {
      depositDate: t.arg({ type: 'Date', required: true, description: "The row's deposit date." }),
      taxTypeId: t.arg.id(
        optionalIdOf('TaxType', "The row's tax type. Leave it out for a row that has none."),
      ),
      method: t.arg({ type: PaymentMethodType, required: true, description: "The row's method." }),
      ...pagingArguments(t.arg),
    },
    resolve: (_, { depositDate, taxTypeId, method, ...paging }, { ledger }) =>
      pageOf(
        ledger,
        { depositDate, method, taxTypeId: taxTypeId == null ? null : Number(taxTypeId) },
        paging,
      ),
  }),
);

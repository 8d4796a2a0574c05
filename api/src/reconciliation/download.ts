import { reconcile, type ReconciliationRow } from '@fisc/ledger';
import { Router } from 'express';
import { z } from 'zod';
import type { Admit } from '../access/caller.js';
import { isoDate } from '../graphql/scalars.js';
import { parseRequest } from '../http/errors.js';
import { toCsv } from '../lists/csv.js';

const parameters = z.object({ from: isoDate, to: isoDate });

function csvOf(rows: readonly ReconciliationRow[]): string {
  return toCsv(rows, {
    'Deposit date': (row) => row.depositDate,
    'Tax type': (row) => row.taxTypeName ?? 'Not known',
    Method: (row) => row.method.toLowerCase().replace('_', '-'),
    Remittances: (row) => row.remittanceCount,
    Received: (row) => row.received,
    Posted: (row) => row.posted,
    Suspense: (row) => row.suspense,
    Returned: (row) => row.returned,
    Difference: (row) => row.difference,
  });
}

export function reconciliationRoute(admit: Admit): Router {
  return Router().get('/downloads/reconciliation.csv', async (request, reply) => {
    const { ledger } = await admit(request, 'READ_LEDGER');
    const range = parseRequest(parameters, request.query);
    const csv = csvOf(await reconcile(ledger, range));
    reply.attachment(`reconciliation-${range.from}-to-${range.to}.csv`).send(csv);
  });
}

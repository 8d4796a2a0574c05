import {
  bankDays,
  reconcile,
  type BankDayRow,
  type Ledger,
  type ReconciliationRow,
} from '@fisc/ledger';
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

function bankCsvOf(rows: readonly BankDayRow[]): string {
  return toCsv(rows, {
    Date: (row) => row.date,
    Money: (row) => row.flow.toLowerCase().replace('_', '-'),
    Bank: (row) => row.bank,
    Fisc: (row) => row.ledger,
    Difference: (row) => row.difference,
  });
}

const reports: Record<
  string,
  (ledger: Ledger, range: z.output<typeof parameters>) => Promise<string>
> = {
  reconciliation: async (ledger, range) => csvOf(await reconcile(ledger, range)),
  'bank-days': async (ledger, range) => bankCsvOf(await bankDays(ledger, range)),
};

export function reconciliationRoute(admit: Admit): Router {
  const router = Router();
  for (const [name, write] of Object.entries(reports)) {
    router.get(`/downloads/${name}.csv`, async (request, reply) => {
      const { ledger } = await admit(request, 'READ_LEDGER');
      const range = parseRequest(parameters, request.query);
      const csv = await write(ledger, range);
      reply.attachment(`${name}-${range.from}-to-${range.to}.csv`).send(csv);
    });
  }
  return router;
}

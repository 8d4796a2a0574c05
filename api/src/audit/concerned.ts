import { Prisma } from '@fisc/db';
import type { Lead, Subjects } from './subjects.js';

const { raw, sql } = Prisma;

/** An array of ids, in SQL. Where there can be none it is left out, since each part must be planned. */
type Ids = Prisma.Sql | undefined;

/** A query for the `column` of a table's rows whose `key` is among some ids. */
function lookUp(column: string, table: string, key: string, ids: Ids): Prisma.Sql | undefined {
  return ids && sql`SELECT ${raw(column)} FROM ${raw(table)} WHERE ${raw(key)} = ANY (${ids})`;
}

function listed(ids: Ids): Prisma.Sql | undefined {
  return ids && sql`SELECT unnest(${ids})`;
}

function union(...queries: (Prisma.Sql | undefined)[]): Ids {
  const given = queries.filter((query) => query !== undefined);
  if (given.length === 0) return undefined;
  return sql`ARRAY(
    SELECT DISTINCT id FROM (${Prisma.join(given, ' UNION ALL ')}) found (id)
    WHERE id IS NOT NULL ORDER BY id)`;
}

/** One row, with the accounts and files that the subjects lead to. A preview's ids lead nowhere. */
export function concerned(subjects: Subjects): Prisma.Sql {
  const ids = (lead: Lead): Ids => {
    const given = subjects.idsOf(lead);
    return given.length > 0 ? sql`${`{${given.join()}}`}::bigint[]` : undefined;
  };
  const exported = union(lookUp('id', 'locality_export', 'file_id', ids('sealedFileId')));
  const sharedLines = union(lookUp('line_id', 'locality_share', 'export_id', exported));
  const returns = union(
    listed(ids('returnId')),
    lookUp('return_id', 'locality_line', 'export_id', exported),
    lookUp('return_id', 'locality_line', 'id', sharedLines),
  );
  const periods = union(
    listed(ids('periodId')),
    lookUp('period_id', 'tax_return', 'id', returns),
    lookUp('period_id', 'bill', 'id', ids('billId')),
    lookUp('period_id', 'payment', 'remittance_id', ids('remittanceId')),
  );
  const enrolments = union(
    listed(ids('enrolmentId')),
    lookUp('enrolment_id', 'enrolment_event', 'bank_account_id', ids('bankAccountId')),
    lookUp('enrolment_id', 'enrolment_event', 'file_id', ids('outboundFileId')),
  );
  const accounts = union(
    lookUp('id', 'account', 'id', ids('accountId')),
    lookUp('account_id', 'period', 'id', periods),
    lookUp('account_id', 'enrolment', 'id', enrolments),
    lookUp('account_id', 'debit', 'bank_account_id', ids('bankAccountId')),
    lookUp('account_id', 'debit', 'file_id', ids('outboundFileId')),
  );
  const remittances = union(
    lookUp('id', 'remittance', 'id', ids('remittanceId')),
    lookUp('remittance_id', 'suspense_item', 'return_file_id', ids('outboundFileId')),
  );
  const transmissions = union(
    listed(ids('transmissionId')),
    lookUp('transmission_id', 'acknowledgment', 'file_id', ids('sealedFileId')),
    lookUp('transmission_id', 'interchange', 'file_id', ids('sealedFileId')),
  );
  const none = sql`'{}'::bigint[]`;
  // OFFSET keeps each array from being worked out again wherever it is used.
  return sql`
    SELECT ${accounts ?? none} AS account_ids,
      ${union(listed(ids('customerId'))) ?? none} AS customer_ids,
      ${remittances ?? none} AS remittance_ids, ${transmissions ?? none} AS transmission_ids
    OFFSET 0`;
}

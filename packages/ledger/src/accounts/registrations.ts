import { Prisma, type AccountStatus, type AgencyDb, type FilingFrequency } from '@fisc/db';
import type { Books } from '../ledger.js';
import type { Remark, RemarkListener } from '../posting/claims.js';
import {
  bytesCell,
  createWorkTable,
  inBatches,
  insertRows,
  keepAs,
  measure,
} from '../posting/sets.js';
import { rematch } from '../suspense/rematch.js';
import { taxpayerIdHash } from './account-number.js';
import { changeFrequencies } from './frequency.js';
import { storeTin } from './tin.js';

const { sql } = Prisma;

export interface PostalAddress {
  readonly street: string;
  readonly city: string;
  readonly state: string;
  readonly zip: string;
}

/** A new account, or the present state of a known one. What is left out stays as it is. */
export interface Registration {
  readonly position: number;
  readonly transmissionId?: bigint;
  readonly line?: number;
  readonly accountNumber: string;
  readonly name: string;
  readonly tin: string;
  readonly taxType: string;
  readonly filingFrequency: FilingFrequency;
  readonly status?: AccountStatus | null;
  readonly address?: PostalAddress | null;
}

export function createRegistrationTable(db: AgencyDb): Promise<void> {
  return createWorkTable(
    db,
    'registration',
    `position int, transmission_id bigint, line int, number text, number_hash bytea, name text,
     tin_sealed bytea, tin_hash bytea, tin_last_four text, tax_type text,
     frequency filing_frequency, status account_status, street text, city text, state text, zip text`,
  );
}

export function stageRegistrations(
  { db, vault }: Books,
  registrations: readonly Registration[],
): Promise<void> {
  const rows = registrations.map(({ address, ...account }) => {
    const { tinSealed, tinHash, tinLastFour } = storeTin(vault, account.tin);
    return {
      position: account.position,
      transmission_id: account.transmissionId?.toString(),
      line: account.line,
      number: account.accountNumber,
      number_hash: bytesCell(taxpayerIdHash(vault, account.accountNumber)),
      name: account.name,
      tin_sealed: bytesCell(tinSealed),
      tin_hash: bytesCell(tinHash),
      tin_last_four: tinLastFour,
      tax_type: account.taxType,
      frequency: account.filingFrequency,
      status: account.status,
      street: address?.street,
      city: address?.city,
      state: address?.state,
      zip: address?.zip,
    };
  });
  return insertRows(db, 'registration', rows);
}

/** Makes the work table `vetted`: each registration with its account's id, or why it is refused. */
async function vet({ db, agency }: Books): Promise<void> {
  await keepAs(
    db,
    'vetted',
    sql`
      SELECT r.*, t.id AS tax_type_id, a.id IS NULL AS is_new,
        coalesce(a.id, nextval('account_id_seq')) AS account_id,
        CASE
          WHEN t.id IS NULL THEN ARRAY['unknown-tax-type',
            format('The tax type "%s" is unknown to this agency. Check its spelling.', r.tax_type)]
          WHEN r.position > r.first_position THEN ARRAY['account-repeated',
            format('This account is already on line %s. Keep one of the two.', r.first_line)]
          WHEN c.tin_hash <> r.tin_hash THEN ARRAY['tin-differs',
            'This account is registered under another TIN. Check the number, or change the TIN in the console.']
          WHEN i.id IS NOT NULL THEN ARRAY['number-taken',
            'This number is already an identifier of another account of this tax type. Check it.']
        END AS refusal
      FROM (
        SELECT *, min(position) OVER same AS first_position, min(line) OVER same AS first_line
        FROM registration WINDOW same AS (PARTITION BY number, tax_type) ORDER BY position
      ) r
      LEFT JOIN tax_type t ON t.agency_id = ${agency.id} AND t.slug = r.tax_type
      LEFT JOIN account a ON a.agency_id = ${agency.id} AND a.number = r.number AND a.tax_type_id = t.id
      LEFT JOIN customer c ON c.id = a.customer_id
      LEFT JOIN account_identifier i
        ON i.agency_id = ${agency.id} AND i.value = r.number AND i.tax_type_id = t.id`,
  );
}

async function addNew({ db, agency }: Books): Promise<void> {
  await db.$executeRaw`
    INSERT INTO customer (agency_id, name, tin_sealed, tin_hash, tin_last_four)
    SELECT ${agency.id}, name, tin_sealed, tin_hash, tin_last_four
    FROM vetted WHERE refusal IS NULL AND is_new ORDER BY position
    ON CONFLICT DO NOTHING`;
  await db.$executeRaw`
    INSERT INTO account (id, agency_id, customer_id, tax_type_id, number, name, filing_frequency,
      status, transmission_id, line)
    SELECT account_id, ${agency.id},
      (SELECT id FROM customer c WHERE c.agency_id = ${agency.id} AND c.tin_hash = v.tin_hash),
      tax_type_id, number, name, frequency, coalesce(status, 'OPEN'), transmission_id, line
    FROM vetted v WHERE refusal IS NULL AND is_new ORDER BY position`;
}

async function updateKnown(books: Books): Promise<void> {
  await books.db.$executeRaw`
    UPDATE account a SET name = v.name, status = coalesce(v.status, a.status)
    FROM vetted v
    WHERE a.id = v.account_id AND refusal IS NULL AND NOT is_new
      AND (a.name, a.status) <> (v.name, coalesce(v.status, a.status))`;
  await changeFrequencies(
    books,
    sql`SELECT account_id, frequency,
          (SELECT max(end_date) FROM period WHERE account_id = a.id) AS until
        FROM vetted v JOIN account a ON a.id = v.account_id
        WHERE refusal IS NULL AND NOT is_new AND v.frequency <> a.filing_frequency`,
  );
}

async function addChangedAddresses({ db, agency, actionId }: Books): Promise<void> {
  await db.$executeRaw`
    INSERT INTO address (agency_id, account_id, street, city, state, zip, action_id)
    SELECT ${agency.id}, account_id, street, city, state, zip, ${actionId}
    FROM vetted v
    WHERE refusal IS NULL AND street IS NOT NULL AND (is_new OR (
      SELECT (street, city, state, zip) = (v.street, v.city, v.state, v.zip) FROM address
      WHERE account_id = v.account_id ORDER BY id DESC LIMIT 1
    ) IS NOT TRUE)`;
}

/**
 * Registers what is staged, and gives the number of suspense items that could then post. The caller
 * holds the register alone.
 */
export async function registerStaged(books: Books, listen: RemarkListener): Promise<number> {
  await measure(books.db, 'registration');
  await vet(books);
  await addNew(books);
  await updateKnown(books);
  await addChangedAddresses(books);
  const refused = sql`
    SELECT position, line, 'rejected' AS outcome, 'error' AS severity,
      'ledger.' || refusal[1] AS code, refusal[2] AS message
    FROM vetted WHERE refusal IS NOT NULL ORDER BY position`;
  for await (const remarks of inBatches<Remark>(books.db, refused)) listen(remarks);
  return rematch(books, sql`SELECT account_id, number_hash FROM vetted WHERE refusal IS NULL`);
}

import { Prisma, type BankAccountType, type HolderType } from '@fisc/db';
import { dateAt, inBatches, keepAs, Refusal, todayOf, transact, type Ledger } from '@fisc/ledger';
import { ilEftSettings, IlEftWriter } from '@fisc/programs';
import type { IlEftDetail, IlEftHeading, IlEftSettings } from '@fisc/programs';
import { loadSettings, programOf } from '../agencies/agency-programs.js';
import { programSettingsOn } from '../agencies/stored-tables.js';

const { sql } = Prisma;

/** Takes a file's text, a piece at a time. */
export type Sink = (text: string) => Promise<void> | void;

interface Contents {
  readonly type: IlEftHeading['type'];
  readonly createdAt: Date;
  /**
   * A query with `account_id`, `bank_account_id`, `place` (the order within a tax type code),
   * `tax_type_code` and `payment_type` (either may be null), and `own`: the rest of the record as JSON.
   */
  readonly entries: Prisma.Sql;
}

interface Entry {
  readonly taxCode: string;
  readonly taxpayerId: string;
  readonly routingNumber: string;
  readonly sealed: Uint8Array;
  readonly type: BankAccountType;
  readonly holderType: HolderType;
  readonly name: string;
  readonly own: Omit<IlEftDetail, 'amount'> & { readonly amount?: string };
}

/** An entry keeps its own code if that is in the table. Otherwise it gets the likest of its tax type. */
function coded(entries: Prisma.Sql, taxCodes: IlEftSettings['taxCodes']): Prisma.Sql {
  const table = JSON.stringify(taxCodes.map((row, rank) => ({ ...row, rank })));
  return sql`
    WITH tax_code AS MATERIALIZED (
      SELECT * FROM json_to_recordset(${table}::json)
        AS row (code text, "taxType" text, "paymentType" text, "isUsual" text, rank int))
    SELECT chosen.code AS "taxCode", t.name AS tax_name, a.number AS "taxpayerId", e.place, e.own,
      b.routing_number AS "routingNumber", b.bank_account_sealed AS sealed, b.type,
      b.holder_type AS "holderType", b.holder_name AS name
    FROM (${entries}) e
    JOIN account a ON a.id = e.account_id
    JOIN tax_type t ON t.id = a.tax_type_id
    JOIN bank_account b ON b.id = e.bank_account_id
    LEFT JOIN LATERAL (
      SELECT code FROM tax_code WHERE "taxType" = t.slug
      ORDER BY code = e.tax_type_code DESC NULLS LAST,
        "paymentType" = lower(e.payment_type::text) DESC NULLS LAST, "isUsual" DESC, rank
      LIMIT 1
    ) chosen ON true`;
}

function detailOf({ vault }: Ledger, entry: Entry): IlEftDetail {
  const { taxCode, taxpayerId, routingNumber, name, own } = entry;
  return {
    ...{ taxCode, taxpayerId, routingNumber, name, ...own },
    amount: BigInt(own.amount ?? 0),
    bankAccount: vault.open('bank-account', entry.sealed).toString(),
    accountType: entry.type === 'SAVINGS' ? 'S' : 'C',
    holderType: entry.holderType === 'INDIVIDUAL' ? 'PPP' : 'CCP',
  };
}

/** Writes a file that the agency originates, as a stream, and changes nothing. */
export async function writeFile(
  ledger: Ledger,
  { type, createdAt, entries }: Contents,
  sink: Sink,
): Promise<void> {
  const today = todayOf(ledger);
  programOf(await loadSettings(ledger), 'il-eft', today);
  const settings = await programSettingsOn(ledger, 'il-eft', ilEftSettings, today);
  const { vendor, taxCodes } = settings;
  if (vendor === null)
    throw new Refusal(
      'NOT_ALLOWED',
      'The header needs the name of the bank. Set "vendor" in the settings of il-eft.',
    );
  const { timeZone } = ledger.agency;
  const time = createdAt.toLocaleTimeString('en-GB', { timeZone }).replaceAll(':', '');
  const writer = new IlEftWriter(
    { type, vendor, createdOn: dateAt(createdAt, timeZone), createdAt: time },
    settings,
  );

  await transact(ledger, { trial: true }, async (db) => {
    await keepAs(db, 'eft_entry', coded(entries, taxCodes));
    const [uncoded] = await db.$queryRaw<{ name: string }[]>`
      SELECT tax_name AS name FROM eft_entry WHERE "taxCode" IS NULL LIMIT 1`;
    if (uncoded)
      throw new Refusal(
        'NOT_ALLOWED',
        `${uncoded.name} has no tax type code. Add one to "taxCodes" in the settings of il-eft.`,
      );
    await sink(writer.header());
    for await (const batch of inBatches<Entry>(
      db,
      sql`SELECT * FROM eft_entry ORDER BY "taxCode", place`,
    ))
      await sink(batch.map((entry) => writer.detail(detailOf(ledger, entry))).join(''));
    await sink(writer.trailer());
  });
}

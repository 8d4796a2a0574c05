import { Prisma, type Vault } from '@fisc/db';

// Banks pad a number with zeros, and spreadsheets strip them, so both spellings name one account.

/** The hash by which suspense items are found when their account is registered. */
export function taxpayerIdHash(vault: Vault, taxpayerId: string): Buffer<ArrayBuffer> {
  return vault.hash('taxpayer-id', taxpayerId.replace(/^0+/, ''));
}

/** A subquery for the account of a tax type that has a number but for its zeros, if only one does. */
export function soleAccountNumbered(
  agencyId: number,
  taxTypeId: string,
  number: string,
): Prisma.Sql {
  return Prisma.sql`(
    SELECT min(alike.id) FROM account alike
    WHERE alike.agency_id = ${agencyId} AND alike.tax_type_id = ${Prisma.raw(taxTypeId)}
      AND alike.number = ANY (ARRAY(
        SELECT repeat('0', zeros) || ltrim(${Prisma.raw(number)}, '0') FROM generate_series(0, 9) zeros))
    HAVING count(*) = 1)`;
}

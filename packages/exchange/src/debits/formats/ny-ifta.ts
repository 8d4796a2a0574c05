import {
  Prisma,
  toDateColumn,
  type BankAccountType,
  type HolderType,
  type IsoDate,
} from '@fisc/db';
import type { Books } from '@fisc/ledger';
import { iftaDebitLimit, iftaSerial, writeIftaDebits, type IftaDebit } from '@fisc/programs';
import { nextModifier, storeBytes } from '../../outbound/outbound-file.js';
import type { DebitFormat } from './format.js';

interface Row extends Omit<IftaDebit, 'accountNumber' | 'accountType' | 'holderType'> {
  readonly sealed: Uint8Array;
  readonly type: BankAccountType;
  readonly holderType: HolderType;
}

/** The work table `outgoing`, which its serial numbers keep short. */
async function debitsOf({ db, vault }: Books, day: IsoDate): Promise<IftaDebit[]> {
  const rows = await db.$queryRaw<Row[]>`
    SELECT o.amount, b.routing_number AS "routingNumber", b.bank_account_sealed AS sealed, b.type,
      b.holder_type AS "holderType", b.holder_name AS "holderName", a.number AS license,
      a.name AS "taxpayerName", d.settlement_date::text AS "receivedDate",
      coalesce(p.end_date, date_trunc('quarter', ${day}::timestamp)::date - 1)::text AS "periodEnd",
      EXISTS (
        SELECT FROM tax_return r WHERE r.period_id = d.period_id AND r.transmission_id = d.transmission_id
      ) AS "isWithReturn"
    FROM outgoing o
    JOIN debit d ON d.id = o.debit_id
    JOIN bank_account b ON b.id = o.bank_account_id
    JOIN account a ON a.id = o.account_id
    LEFT JOIN period p ON p.id = d.period_id
    ORDER BY place`;
  return rows.map(({ sealed, type, holderType, ...row }) => ({
    ...row,
    accountNumber: vault.open('bank-account', sealed).toString(),
    accountType: type === 'SAVINGS' ? 'savings' : 'checking',
    holderType: holderType === 'INDIVIDUAL' ? 'individual' : 'business',
  }));
}

const store: DebitFormat['store'] = async (books, { bankingDay, ...totals }, markSent) => {
  const { db, agency, settings, today, actionId } = books;
  const { bankName } = settings.require('achOriginator', '', today);
  const idModifier = await nextModifier(books, 'NY_IFTA', '123456789');
  const file = await db.outboundFile.create({
    data: {
      ...{ ...totals, kind: 'DEBITS', format: 'NY_IFTA', creditTotal: 0n, idModifier, actionId },
      agencyId: agency.id,
      fileName: `ifta-debits-${bankingDay}.txt`,
      firstTrace: Number(iftaSerial(bankingDay, 0).slice(-4)),
      bankingDay: toDateColumn(bankingDay),
      createdOn: toDateColumn(today),
    },
  });
  await markSent({ fileId: file.id, traceOf: (index) => iftaSerial(bankingDay, index) });
  const heading = {
    createdOn: today,
    sequence: Number(idModifier),
    bankName,
    settlesOn: bankingDay,
  };
  await storeBytes(
    books,
    file,
    writeIftaDebits({ ...heading, debits: await debitsOf(books, bankingDay) }),
  );
  return file;
};

/** @param settings Those of the program `ny-ifta-ach`. */
export function nyIfta(settings: unknown): DebitFormat {
  return {
    id: 'NY_IFTA',
    noun: 'IFTA file',
    lead: 2,
    hasPrenotes: false,
    isDaily: true,
    debitLimit: iftaDebitLimit(settings),
    carries: (accountId) => Prisma.sql`(
      SELECT kind.slug = 'ifta' FROM account debited JOIN tax_type kind ON kind.id = debited.tax_type_id
      WHERE debited.id = ${accountId})`,
    store,
  };
}

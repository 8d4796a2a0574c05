import { Prisma, type BankAccountType, type HolderType } from '@fisc/db';
import { inBatches, type Books } from '@fisc/ledger';
import { writeDebitFile, type DebitEntry } from '@fisc/programs';
import { storeOutboundFile, type Numbering } from '../../outbound/outbound-file.js';
import type { DebitFormat } from './format.js';

interface Row {
  readonly place: number;
  readonly amount: bigint;
  /** Null for a prenote. */
  readonly confirmationNumber: string | null;
  readonly routingNumber: string;
  readonly sealed: Uint8Array;
  readonly type: BankAccountType;
  readonly holderType: HolderType;
  readonly name: string;
  readonly taxpayerId: string;
  readonly taxTypeCode: string;
  readonly periodEnd: string | null;
}

const rows = Prisma.sql`
  SELECT place, o.amount, d.confirmation_number AS "confirmationNumber",
    b.routing_number AS "routingNumber", b.bank_account_sealed AS sealed, b.type,
    b.holder_type AS "holderType", b.holder_name AS name, a.number AS "taxpayerId",
    coalesce(d.tax_type_code, t.slug) AS "taxTypeCode", to_char(p.end_date, 'YYMMDD') AS "periodEnd"
  FROM outgoing o
  JOIN bank_account b ON b.id = o.bank_account_id
  JOIN account a ON a.id = o.account_id
  JOIN tax_type t ON t.id = a.tax_type_id
  LEFT JOIN debit d ON d.id = o.debit_id
  LEFT JOIN period p ON p.id = d.period_id
  ORDER BY place`;

const element = (text: string, width: number): string =>
  text.replace(/[^\dA-Z]/gi, '').slice(0, width);

/** A business's bank shows it this, so that it can tell which tax and period it paid. */
function txpOf({
  holderType,
  taxpayerId,
  taxTypeCode,
  periodEnd,
  amount,
}: Row): string | undefined {
  if (holderType !== 'BUSINESS' || periodEnd === null) return undefined;
  const cents = `${amount}`.padStart(3, '0');
  return `TXP*${element(taxpayerId, 15)}*${element(taxTypeCode, 5)}*${periodEnd}*T*${cents}\\`;
}

/** The work table `outgoing`, as the entries of a NACHA file. */
async function nachaEntries({ db, vault }: Books, { traceOf }: Numbering): Promise<DebitEntry[]> {
  const entryOf = (row: Row): DebitEntry => ({
    traceNumber: traceOf(row.place),
    amount: row.amount,
    prenote: row.confirmationNumber === null,
    routingNumber: row.routingNumber,
    accountNumber: vault.open('bank-account', row.sealed).toString(),
    accountType: row.type === 'SAVINGS' ? 'savings' : 'checking',
    holderType: row.holderType === 'INDIVIDUAL' ? 'individual' : 'business',
    name: row.name,
    reference: row.confirmationNumber ?? 'PRENOTE',
    addenda: txpOf(row),
  });
  const entries: DebitEntry[] = [];
  for await (const batch of inBatches<Row>(db, rows)) entries.push(...batch.map(entryOf));
  return entries;
}

export const nacha: DebitFormat = {
  id: 'NACHA',
  noun: 'file',
  lead: 1,
  hasPrenotes: true,
  isDaily: false,
  carries: () => Prisma.sql`true`,
  store(books, batch, markSent) {
    const { offsetAccount } = books.settings.require('achOriginator', '', books.today);
    const creditTotal = offsetAccount ? batch.debitTotal : 0n;
    return storeOutboundFile(
      books,
      { ...batch, kind: 'DEBITS', creditTotal },
      async (numbering) => {
        await markSent(numbering);
        return writeDebitFile({
          ...numbering.heading,
          entries: await nachaEntries(books, numbering),
        });
      },
    );
  },
};

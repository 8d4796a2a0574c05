import type { Mou, Prisma } from '../generated/prisma/client.js';

export type MouTerms = Pick<Mou, 'taxTypes' | 'localities' | 'showsPayments'>;

type Model = Prisma.ModelName;
type Where<M extends Model> = Prisma.TypeMap['model'][M]['operations']['findMany']['args']['where'];

export interface Narrowing<M extends Model = Model> {
  /** The rows that exist under the MOU. */
  readonly rows: Where<M>;
  /** The relations that a query may include or filter by, since they never lead out of the MOU. */
  readonly follows?: Readonly<Record<string, Model>>;
}

export type Narrowings = { readonly [M in Model]?: Narrowing<M> };

const noRow = { agencyId: { in: [] } };

/** It is reached from rows that an MOU shows, and reads there as absent. */
const hidden = { rows: noRow };

/** An account belongs to the localities that staff placed it in, and those that it files for. */
function accountsIn(localities: string[]): Prisma.AccountWhereInput {
  const some = { locality: { in: localities } };
  return {
    OR: [
      { localities: { some } },
      { periods: { some: { returns: { some: { localityLines: { some } } } } } },
    ],
  };
}

/** How an MOU narrows each model. One that is not here cannot be read under an MOU at all. */
export function narrowingsOf({ taxTypes, localities, showsPayments }: MouTerms): Narrowings {
  const isLocal = localities.length > 0;
  const taxType = taxTypes.length > 0 ? { slug: { in: taxTypes } } : {};
  const ownLocality = isLocal ? { locality: { in: localities } } : {};
  const account = { taxType, ...(isLocal && accountsIn(localities)) };
  const period = { account };
  const taxReturn = { period };
  const entry = { period };
  const line = { taxReturn, ...ownLocality };
  const remittance = { payments: { some: { period } } };
  const ifPayments = <Rows>(rows: Rows): Rows | typeof noRow => (showsPayments ? rows : noRow);
  // A return's schedules are not split by locality, so they show only if it has no other's lines.
  const wholeReturn = isLocal ? { period, localityLines: { every: ownLocality } } : taxReturn;

  // prettier-ignore
  return {
    Agency:            { rows: {} },
    Setting:           { rows: {} },
    TaxType:           { rows: taxType },

    Account:           { rows: account, follows: { taxType: 'TaxType' } },
    Customer:          { rows: { OR: [{ accounts: { some: account } }, { jointHoldings: { some: { account } } }] } },
    AccountIdentifier: { rows: { account } },
    AccountLocality:   { rows: { account, ...ownLocality } },
    Address:           { rows: { account } },
    FilingCode:        { rows: { account } },
    JointHolder:       { rows: { account } },
    PastFrequency:     { rows: { account } },
    InformationReturn: { rows: { account }, follows: { account: 'Account' } },

    Period:            { rows: period, follows: { account: 'Account', entries: 'Entry' } },
    Entry:             { rows: entry, follows: { period: 'Period', adjustments: 'Entry' } },
    Approval:          { rows: { period }, follows: { period: 'Period' } },
    Bill:              { rows: { period }, follows: { period: 'Period' } },
    BillLine:          { rows: { entry } },
    Action:            { rows: { OR: [{ account }, { entries: { some: entry } }, { addresses: { some: { account } } }] } },

    TaxReturn:         { rows: taxReturn, follows: { period: 'Period' } },
    ScheduleLine:      { rows: { taxReturn: wholeReturn }, follows: { taxReturn: 'TaxReturn' } },
    FuelReport:        { rows: { taxReturn } },
    FuelLoad:          { rows: { taxReturn } },
    LocalityLine:      { rows: line },
    LocalityShare:     { rows: { line } },

    Payment:           { rows: ifPayments({ period }), follows: { period: 'Period', remittance: 'Remittance' } },
    Application:       { rows: ifPayments({ charge: entry }) },
    Remittance:        { rows: ifPayments(remittance) },
    RemittanceDetail:  { rows: ifPayments({ remittance }) },

    // Each of these mixes many taxpayers, belongs to none, or holds a taxpayer's bank account.
    Transmission:      hidden,
    LocalityExport:    hidden,
    OutboundFile:      hidden,
    SuspenseItem:      hidden,
    BankAdjustment:    hidden,
    Voucher:           hidden,
    Enrolment:         hidden,
    Debit:             hidden,
  };
}

import { fromDateColumn, type AgencyDb, type IsoDate } from '@fisc/db';
import type { Report, ReportItem } from '@fisc/programs';

interface Place {
  readonly account: { id: bigint; number: string; name: string; taxType: string } | null;
  readonly period: { startDate: IsoDate; endDate: IsoDate } | null;
  /** Of an item that goes to suspense or is rejected. */
  readonly why: string | null;
}

/** What would become of one item. */
export type Posting = Pick<ReportItem, 'line' | 'kind' | 'outcome' | 'amount' | 'taxpayerId'> &
  Place;

export interface DryRun {
  readonly counts: Readonly<Record<ReportItem['outcome'], number>>;
  /** In the order of the file. Past the limit, those that are accepted are left out first. */
  readonly postings: readonly Posting[];
}

const postingLimit = 200;
const nowhere: Place = { account: null, period: null, why: null };

interface Row {
  readonly line: number | null;
  readonly account: { id: bigint; number: string; name: string; taxType: { name: string } };
  readonly period?: { startDate: Date; endDate: Date } | null;
}

function placeOf({ line, account, period }: Row): [number | null, Place] {
  const { id, number, name, taxType } = account;
  const days = period && {
    startDate: fromDateColumn(period.startDate),
    endDate: fromDateColumn(period.endDate),
  };
  const place = { account: { id, number, name, taxType: taxType.name }, period: days ?? null };
  return [line, { ...place, why: null }];
}

/** Where the items on some lines were put, by what was made of them. */
async function placesOn(
  db: AgencyDb,
  transmissionId: bigint,
  lines: number[],
): Promise<Record<string, [number | null, Place][]>> {
  const [line, orderBy] = [{ in: lines }, { id: 'asc' } as const];
  const account = { account: { include: { taxType: true } } } as const;
  const own = { where: { transmissionId, line }, orderBy };
  const money = { where: { line, remittance: { transmissionId } }, orderBy };
  const period = { period: { include: account } };
  const inPeriod = (row: {
    line: number | null;
    period: Row['period'] & Pick<Row, 'account'>;
  }): ReturnType<typeof placeOf> => placeOf({ ...row, account: row.period.account });
  const suspended = await db.suspenseItem.findMany(money);
  return {
    payment: (await db.payment.findMany({ ...money, include: period })).map(inPeriod),
    return: [
      ...(await db.taxReturn.findMany({ ...own, include: period })).map(inPeriod),
      ...(await db.informationReturn.findMany({ ...own, include: account })).map(placeOf),
    ],
    debit_request: (await db.debit.findMany({ ...own, include: { ...account, period: true } })).map(
      placeOf,
    ),
    suspense: suspended.map((item) => [item.line, { ...nowhere, why: item.detail }]),
  };
}

/** The first error among an item's lines. */
function faultOf({ findings, items = [] }: Report, { line }: ReportItem): string | null {
  const next = items.find((item) => item.line > line)?.line ?? Infinity;
  const own = findings.find(
    ({ severity, line: at }) => severity === 'error' && at !== null && line <= at && at < next,
  );
  return own?.message ?? null;
}

/** It must run in the transaction that took the file in. */
export async function postingsOf(
  db: AgencyDb,
  transmissionId: bigint,
  report: Report,
): Promise<DryRun> {
  const { items = [] } = report;
  const counts = { accepted: 0, suspense: 0, rejected: 0 };
  for (const { outcome } of items) counts[outcome]++;
  const listed = [
    ...items.filter(({ outcome }) => outcome !== 'accepted'),
    ...items.filter(({ outcome }) => outcome === 'accepted'),
  ]
    .slice(0, postingLimit)
    .sort((a, b) => a.line - b.line);
  const lines = listed.map(({ line }) => line);
  const places = await placesOn(db, transmissionId, lines);

  const postings = listed.map((item): Posting => {
    const { line, kind, outcome, amount, taxpayerId } = item;
    const told = { line, kind, outcome, amount, taxpayerId, ...nowhere };
    if (report.verdict === 'rejected') return { ...told, why: 'The whole file is rejected.' };
    // One line may hold several items, so each place is taken once.
    const left = places[outcome === 'accepted' ? kind : outcome] ?? [];
    const index = left.findIndex(([at]) => at === line);
    const place = index < 0 ? undefined : left.splice(index, 1)[0]?.[1];
    return { ...told, ...(place ?? (outcome !== 'accepted' && { why: faultOf(report, item) })) };
  });
  return { counts, postings };
}

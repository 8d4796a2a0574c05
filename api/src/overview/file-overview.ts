import type { IsoDate, Verdict } from '@fisc/db';
import type { CommonError } from '@fisc/exchange';
import { checkRange, momentOf, todayOf, type Ledger } from '@fisc/ledger';
import { veryCostly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';
import { groupedBy } from '../graphql/rows.js';
import { CommonErrorType } from '../partners/error-record.js';

const mostListed = 10;

interface PartnerFiles {
  readonly partnerId: bigint;
  readonly fileCount: number;
  readonly rejectedCount: number;
  readonly withErrorsCount: number;
}

async function worstPartners({ db }: Ledger, since: Date): Promise<PartnerFiles[]> {
  const groups = await db.transmission.groupBy({
    by: ['partnerId', 'verdict'],
    where: { partnerId: { not: null }, receivedAt: { gte: since } },
    orderBy: { partnerId: 'asc' },
    _count: true,
  });
  const partners = [...groupedBy(groups, 'partnerId')].map(([partnerId, own]) => {
    const countOf = (verdict?: Verdict): number =>
      own
        .filter((group) => !verdict || group.verdict === verdict)
        .reduce((count, { _count }) => count + Number(_count), 0);
    return {
      partnerId: partnerId as bigint,
      fileCount: countOf(),
      rejectedCount: countOf('REJECTED'),
      withErrorsCount: countOf('ACCEPTED_WITH_ERRORS'),
    };
  });
  return partners
    .sort(
      (a, b) =>
        b.rejectedCount / b.fileCount - a.rejectedCount / a.fileCount ||
        b.withErrorsCount / b.fileCount - a.withErrorsCount / a.fileCount ||
        b.fileCount - a.fileCount,
    )
    .slice(0, mostListed);
}

function commonestErrors({ db, agency }: Ledger, since: Date): Promise<CommonError[]> {
  return db.$queryRaw`
    SELECT counted.*, f.message, t.program
    FROM (
      SELECT f.code, max(f.id) AS latest,
        count(DISTINCT t.id)::int AS "fileCount", count(*)::int AS "findingCount"
      FROM transmission t JOIN finding f ON f.transmission_id = t.id AND f.severity = 'ERROR'
      WHERE t.agency_id = ${agency.id} AND t.received_at >= ${since}
      GROUP BY f.code ORDER BY "fileCount" DESC, "findingCount" DESC, f.code LIMIT ${mostListed}
    ) counted
    JOIN finding f ON f.id = latest JOIN transmission t ON t.id = f.transmission_id
    ORDER BY "fileCount" DESC, "findingCount" DESC, counted.code`;
}

const PartnerFilesType = builder.objectRef<PartnerFiles>('PartnerFiles').implement({
  description: "How one partner's files have fared, tests among them.",
  authScopes: { permission: 'READ_PARTNERS' },
  fields: (t) => ({
    partner: t.field({
      type: 'Partner',
      description: 'The partner.',
      resolve: ({ partnerId }, _, { rows }) => rows.get('Partner', partnerId),
    }),
    fileCount: t.exposeInt('fileCount', { description: 'How many it sent.' }),
    rejectedCount: t.exposeInt('rejectedCount', { description: 'How many were rejected.' }),
    withErrorsCount: t.exposeInt('withErrorsCount', {
      description: 'How many were accepted with errors.',
    }),
  }),
});

const FileOverview = builder.objectRef<{ since: Date }>('FileOverview').implement({
  description: 'How recent files have fared. `transmissions` lists those behind each count.',
  fields: (t) => ({
    partners: t.field({
      type: [PartnerFilesType],
      description: `Up to ${mostListed} partners. The one with the largest share rejected comes first.`,
      extensions: veryCostly,
      resolve: ({ since }, _, { ledger }) => worstPartners(ledger, since),
    }),
    commonestErrors: t.field({
      type: [CommonErrorType],
      description: `Up to ${mostListed} errors, whoever sent them. The one in the most files comes first.`,
      extensions: veryCostly,
      resolve: ({ since }, _, { ledger }) => commonestErrors(ledger, since),
    }),
  }),
});

function overviewFrom(ledger: Ledger, from: IsoDate): { since: Date } {
  const today = todayOf(ledger);
  if (from < today) checkRange({ from, to: today });
  return { since: momentOf(from, ledger.agency.timeZone) };
}

builder.queryField('fileOverview', (t) =>
  t.field({
    type: FileOverview,
    description: 'Who has files rejected, and for what.',
    authScopes: { permission: 'READ_TRANSMISSIONS' },
    args: {
      receivedFrom: t.arg({
        type: 'Date',
        required: true,
        description: 'The first day to take in, within the last year.',
      }),
    },
    resolve: (_, { receivedFrom }, { ledger }) => overviewFrom(ledger, receivedFrom),
  }),
);

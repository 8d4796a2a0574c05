import type { Interchange, Prisma } from '@fisc/db';
import type { Books } from '@fisc/ledger';
import type { GroupSummary, InterchangeSummary } from '@fisc/programs';
import { partnerHash, shownPartner } from './partners.js';
import { combined } from './status.js';

type GroupRow = Prisma.InterchangeGroupCreateManyInput;
type GroupFacts = Pick<GroupRow, 'status' | 'numberHash' | 'acceptedCount'> & { codes?: number[] };
type Facts = Partial<Prisma.InterchangeCreateManyInput> &
  Pick<Interchange, 'direction' | 'exchangedAt'>;

export interface Recorded {
  readonly row: Interchange;
  readonly summary: InterchangeSummary;
}

/** Stores a file's envelopes. An interchange's status follows from its groups', unless it is given. */
export async function storeInterchanges(
  books: Books,
  summaries: readonly InterchangeSummary[],
  factsOf: (interchange: InterchangeSummary) => Facts,
  groupFactsOf: (group: GroupSummary, interchange: InterchangeSummary) => GroupFacts,
): Promise<Recorded[]> {
  const { db, agency } = books;
  const data = summaries.map((summary) => {
    const { line, lastLine, controlNumber, isTest, groups } = summary;
    const facts = factsOf(summary);
    const partner = facts.direction === 'SENT' ? summary.receiver : summary.sender;
    return {
      ...{ agencyId: agency.id, line, lastLine, controlNumber, isTest },
      partner: shownPartner(partner),
      partnerHash: partnerHash(books, partner),
      status: combined(groups.map((group) => groupFactsOf(group, summary).status)),
      ...facts,
    };
  });
  const rows = await db.interchange.createManyAndReturn({ data });
  const byLine = new Map(rows.map((row) => [row.line, row]));
  const recorded = summaries.map((summary) => ({
    summary,
    row: byLine.get(summary.line) as Interchange,
  }));
  await db.interchangeGroup.createMany({
    data: recorded.flatMap(({ summary, row }) =>
      summary.groups.map((group) => {
        const { line, functionalId, controlNumber, setId, setCount } = group;
        const own = { line, functionalId, controlNumber, setId, setCount, codes: [] };
        return {
          agencyId: agency.id,
          interchangeId: row.id,
          ...own,
          ...groupFactsOf(group, summary),
        };
      }),
    ),
  });
  return recorded;
}

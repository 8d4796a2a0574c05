import { toDateColumn, type AgencyDb, type IsoDate, type Prisma } from '@fisc/db';
import { notEndedBy } from '../partner.js';

const oldestFirst = { id: 'asc' } as const;

const history = {
  moves: { include: { action: true }, orderBy: oldestFirst },
  signOffs: { include: { action: true }, orderBy: oldestFirst },
  cleanFiles: { include: { transmission: true }, orderBy: { transmissionId: 'asc' } },
  partner: { include: { agreements: { orderBy: oldestFirst } } },
} as const satisfies Prisma.PartnerProgramInclude;

/** All that bears on one partner's checklist in one program. */
export type Evidence = Prisma.PartnerProgramGetPayload<{ include: typeof history }> & {
  /** Whether any account's authorization is in force. */
  readonly hasAccounts: boolean;
  /** The latest prenote or penny test that passed for such an account. */
  readonly achTest: Prisma.AchTestGetPayload<{ include: { transmission: true } }> | null;
};

/** @param takesAchTests Says which programs' prenotes are worth a look-up. */
export async function evidenceOf(
  db: AgencyDb,
  placeIds: readonly bigint[],
  today: IsoDate,
  takesAchTests: (program: string) => boolean,
): Promise<Evidence[]> {
  const where = { id: { in: [...placeIds] } };
  const places = await db.partnerProgram.findMany({ where, include: history });
  const inForce = { startsOn: { lte: toDateColumn(today) }, ...notEndedBy(today) };
  const authorized = await db.authorization.groupBy({
    by: ['partnerId'],
    where: { partnerId: { in: places.map(({ partnerId }) => partnerId) }, ...inForce },
  });
  const all: Evidence[] = [];
  for (const place of places) {
    const { partnerId, program } = place;
    const hasAccounts = authorized.some((each) => each.partnerId === partnerId);
    const achTest =
      hasAccounts && takesAchTests(program)
        ? await db.achTest.findFirst({
            where: {
              failure: null,
              transmission: { program },
              account: { authorizations: { some: { partnerId, ...inForce } } },
            },
            include: { transmission: true },
            orderBy: { id: 'desc' },
          })
        : null;
    all.push({ ...place, hasAccounts, achTest });
  }
  return all;
}

import { toDateColumn, type AgencyDb, type IsoDate } from '@fisc/db';
import type { Partner, PartnerProgram } from '@fisc/db';
import { found, lockName, type Books } from '@fisc/ledger';
import { knownProgram } from '../agencies/agency-programs.js';

export type PartnerWithPrograms = Partner & { readonly programs: readonly PartnerProgram[] };

/** A login is the same in any letter case. */
export function loginKeyOf(login: string): string {
  return login.toLowerCase();
}

export async function partnerWithLogin(db: AgencyDb, login: string): Promise<Partner> {
  const partner = await db.partner.findFirst({ where: { loginKey: loginKeyOf(login) } });
  return found(partner, 'partner', 'login');
}

/** Changes to an agency's partners are few, so they take turns. Intake never takes this lock. */
export function lockPartnerList({ db, agency }: Books): Promise<void> {
  return lockName(db, `trading partners ${agency.id}`);
}

/** The partner as it is once nobody else can change it. */
export async function lockPartner(books: Books, id: bigint): Promise<PartnerWithPrograms> {
  await lockPartnerList(books);
  const partner = await books.db.partner.findFirst({ where: { id }, include: { programs: true } });
  return found(partner, 'partner', 'partnerId');
}

export function placeIn({ programs }: PartnerWithPrograms, program: string): PartnerProgram {
  const place = programs.find((each) => each.program === program);
  return found(place, "program among this partner's", 'program');
}

export function programName(books: Books, id: string): string {
  return knownProgram(books, id, books.today)?.program.name ?? id;
}

/** A filter for the agreements or authorizations that have not ended before a day. */
export function notEndedBy(day: IsoDate): { OR: ({ endsOn: null } | { endsOn: { gte: Date } })[] } {
  return { OR: [{ endsOn: null }, { endsOn: { gte: toDateColumn(day) } }] };
}

import { toDateColumn, type Agency, type AgencyDb, type Database, type Prisma } from '@fisc/db';
import { z } from 'zod';
import { parseInput } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { lockName } from '../actions/locks.js';
import { Refusal } from '../actions/refusal.js';
import { openBooks } from '../actions/transaction.js';
import type { Clock } from '../calendar/dates.js';
import { ledgerOf, type Author, type Books } from '../ledger.js';
import { settingDefinitions } from '../settings/definitions.js';
import { agencyDefaults, always, commonTaxTypes, taxTypeDefaults } from './defaults.js';
import type { NewTaxType } from './defaults.js';

const newAgency = z.object({
  code: z.string().regex(/^[a-z\d][\w-]{0,31}$/i, 'A code is up to 32 letters, digits and dashes.'),
  name: input.text(200),
  timeZone: input.timeZone,
  programs: z.array(z.string()),
});

export interface NewAgency extends z.input<typeof newAgency> {
  /** Those of its programs. Every agency also has the common ones. */
  readonly taxTypes: readonly NewTaxType[];
  /** Defaults for the whole agency that follow from its programs. */
  readonly settings?: Record<string, Prisma.InputJsonValue>;
}

export interface Founding {
  readonly author: Author;
  readonly clock?: Clock;
  /** Runs in the same transaction, under the lock on agencies. If it throws, none is added. */
  readonly alongside?: (db: AgencyDb, agency: Agency) => Promise<void>;
}

export async function findAgency(prisma: AgencyDb, code: string): Promise<Agency | undefined> {
  const agencies = await prisma.agency.findMany();
  return agencies.find((agency) => agency.code.toLowerCase() === code.toLowerCase());
}

async function addSettings(
  { db, agency, actionId }: Books,
  subject: string,
  values: Record<string, Prisma.InputJsonValue>,
): Promise<void> {
  const shared = { agencyId: agency.id, subject, effectiveFrom: toDateColumn(always), actionId };
  await db.setting.createMany({
    data: Object.entries(values).map(([name, value]) => ({ ...shared, name, value })),
  });
}

/** Adds those that the agency lacks, each with its default settings. */
export async function addTaxTypes(books: Books, taxTypes: readonly NewTaxType[]): Promise<void> {
  const agencyId = books.agency.id;
  const added = await books.db.taxType.createManyAndReturn({
    data: taxTypes.map(({ slug, name }) => ({ agencyId, slug, name })),
    skipDuplicates: true,
  });
  for (const { slug } of added) {
    const { dueDates, penalties } =
      taxTypes.find((each) => each.slug === slug && each.defaults)?.defaults ?? {};
    await addSettings(books, slug, {
      ...taxTypeDefaults(slug),
      ...(dueDates && { dueDates: settingDefinitions.dueDates.value.parse(dueDates) }),
      ...(penalties && { penalties: settingDefinitions.penalties.value.parse(penalties) }),
    });
  }
}

export async function addAgency(
  database: Database,
  { taxTypes, settings, ...given }: NewAgency,
  { author, clock, alongside }: Founding,
): Promise<Agency> {
  const data = parseInput(newAgency, given);
  return database.prisma.$transaction(
    async (db) => {
      await lockName(db, 'agencies');
      if (await findAgency(db, data.code)) {
        throw new Refusal('ALREADY_EXISTS', `There is already an agency ${data.code}.`, 'code');
      }
      const agency = await db.agency.create({ data });
      const action = { kind: 'addAgency', author, reason: 'Default setting' };
      const books = await openBooks(ledgerOf(database, agency, clock), db, action);
      await addSettings(books, '', { ...agencyDefaults, ...settings });
      await addTaxTypes(books, [...commonTaxTypes, ...taxTypes]);
      await alongside?.(db, agency);
      return agency;
    },
    { timeout: 60_000, maxWait: 60_000 },
  );
}

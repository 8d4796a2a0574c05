import type { Transmission } from '@fisc/db';
import type { Books } from '@fisc/ledger';
import { x12, type GroupSummary, type InterchangeSummary, type Program } from '@fisc/programs';
import { showFile } from '../intake/repeat.js';
import { findingOf, type Tally } from '../intake/tally.js';
import { lockPartners } from './partners.js';

type Hash = Buffer<ArrayBuffer>;

/** What stands for a control number once it is used. Null where it may be used again. */
export function numberHash(
  { vault }: Books,
  program: Program,
  interchange: InterchangeSummary,
  group?: GroupSummary,
): Hash | null {
  if (interchange.isTest || group?.isNumberUnique === false) return null;
  // A file that `x12` has only read must not bar the program that would post it.
  const isOnlyRead = program.x12Guides?.().length === 0 && !interchange.isAnswer;
  const number = group
    ? [group.functionalId, group.route, group.controlNumber]
    : interchange.controlNumber;
  const key = [isOnlyRead, interchange.sender, interchange.receiver, number];
  return vault.hash('interchange', JSON.stringify(key));
}

function hex(hash: Uint8Array | null): string {
  return Buffer.from(hash ?? []).toString('hex');
}

/** The files that have used any of these numbers. */
async function usersOf({ db }: Books, hashes: Hash[]): Promise<Map<string, Transmission | null>> {
  const where = { numberHash: { in: hashes } };
  const include = { transmission: true };
  const interchanges = await db.interchange.findMany({ where, include });
  const groups = await db.interchangeGroup.findMany({
    where,
    include: { interchange: { include } },
  });
  return new Map([
    ...interchanges.map((each) => [hex(each.numberHash), each.transmission] as const),
    ...groups.map((each) => [hex(each.numberHash), each.interchange.transmission] as const),
  ]);
}

/** Rejects a file in which a sender uses a control number again, and says whether it did. */
export async function rejectIfNumberUsed(
  books: Books,
  program: Program,
  interchanges: readonly InterchangeSummary[] | undefined,
  tally: Tally,
): Promise<boolean> {
  if (!interchanges) return false;
  // Of two files that come at once with one number, the second waits here, and then finds the first.
  await lockPartners(
    books,
    interchanges.map(({ sender }) => sender),
  );
  const uses = interchanges.flatMap((interchange) =>
    [undefined, ...interchange.groups].flatMap((group) => {
      const hash = numberHash(books, program, interchange, group);
      return hash ? [{ hash, interchange, group }] : [];
    }),
  );
  const users = await usersOf(
    books,
    uses.map(({ hash }) => hash),
  );
  const repeated = new Set<InterchangeSummary>();
  for (const { hash, interchange, group } of uses) {
    const user = users.get(hex(hash));
    users.set(hex(hash), user ?? null);
    if (user === undefined || repeated.has(interchange)) continue;
    // An interchange that is a repeat needs no word about its groups.
    if (!group) repeated.add(interchange);
    const { line, controlNumber } = group ?? interchange;
    const where = user ? `in ${showFile(books, user)}` : 'earlier in this file';
    const message = `The sender has already used ${group ? 'GS06' : 'ISA13'} ${controlNumber}, ${where}. If this is new data, give it a new control number.`;
    const { code } = x12.rules[group ? 'group-repeat' : 'interchange-repeat'];
    tally.rejectAll(findingOf({ code, line, message }));
  }
  return tally.isRejected;
}

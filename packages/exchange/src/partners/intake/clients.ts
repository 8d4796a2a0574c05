import { Prisma, type IsoDate } from '@fisc/db';
import { maskIfTin, showDate, withAccounts, type Books } from '@fisc/ledger';
import type { Destination, Finding, Item, Program, ReadBatch, Register } from '@fisc/programs';
import type { DebitRequestItem, PaymentItem, ReturnItem } from '@fisc/programs';
import { nameCells, nameColumns } from '../../intake/names.js';
import { findingOf } from '../../intake/tally.js';

type Named = Pick<Destination, 'taxType' | 'taxpayerId' | 'tin'>;
type Filing = ReturnItem | DebitRequestItem | PaymentItem;

/** Anyone may pay another's tax, so plain money needs no leave. */
function needsLeave(item: Item): item is Filing {
  if (item.kind === 'payment') return Boolean(item.voucher ?? item.return);
  if (item.kind !== 'return' && item.kind !== 'debit_request') return false;
  // One that is too broken to name an account has had its finding.
  return item.outcome !== 'rejected' || Boolean(item.taxType && (item.taxpayerId ?? item.tin));
}

/** Money is never dropped: a voucher's goes to suspense, and a return's posts without it. */
function refused(item: Filing, detail: string): [item: Item, consequence: string] {
  if (item.kind !== 'payment') {
    const what = item.kind === 'return' ? 'The return is not filed.' : 'No debit is scheduled.';
    return [{ ...item, outcome: 'rejected' }, what];
  }
  if (!item.voucher)
    return [{ ...item, return: null }, 'The return is not filed, though its payment is kept.'];
  const fault = { reason: 'conflicting-details', detail } as const;
  return [
    item.outcome === 'accepted' ? { ...item, outcome: 'suspense', fault } : item,
    'The voucher is not credited, and the money for it is held in suspense.',
  ];
}

/** The accounts that an agent may act for on the day that its file came. */
export class Clients {
  constructor(
    private readonly books: Books,
    private readonly agent: { readonly id: bigint; readonly name: string },
    private readonly day: IsoDate,
  ) {}

  /** Refuses each filing for anyone else. An unknown account reads the same, so none can be probed for. */
  async screen(batch: ReadBatch, { catalogue }: Program): Promise<ReadBatch> {
    const code = 'partner.not-authorized';
    const agencyCode = catalogue?.find((rule) => rule.code === code)?.agencyCode ?? null;
    const clients = await this.#among(batch.items.filter(needsLeave));
    const findings = new Map<string, Finding>();
    const items = batch.items.map((item) => {
      if (!needsLeave(item) || clients.has(item)) return item;
      const account = item.taxpayerId ? `Account ${maskIfTin(item.taxpayerId)}` : 'The taxpayer';
      const why = `${account} has not authorized ${this.agent.name} to act for it on ${showDate(this.day)}.`;
      const [changed, consequence] = refused(item, why);
      const message = `${why} ${consequence} Check the number, or have the client send the agency its authorization.`;
      // The returns of one X12 set share a line, and need the finding once.
      const { line } = item;
      findings.set(line + message, { ...findingOf({ code, line, message }), agencyCode });
      return changed;
    });
    return { ...batch, items, findings: [...batch.findings, ...findings.values()] };
  }

  /** A rule's finding may quote the agency's records, so to an agent only its clients exist. */
  register(whole: Register): Register {
    return {
      postedRuns: (program, series) => whole.postedRuns(program, series),
      standings: async (enquiries) => {
        const clients = await this.#among(enquiries);
        const standings = await whole.standings(enquiries);
        return enquiries.map((each, at) => (clients.has(each) ? (standings[at] ?? null) : null));
      },
    };
  }

  async #among(names: readonly Named[]): Promise<Set<Named>> {
    if (names.length === 0) return new Set();
    const { db, agency, vault } = this.books;
    const rows = names.map((each, position) => ({ position, ...nameCells(vault, each) }));
    const authorized = await db.$queryRaw<{ position: number }[]>`
      WITH asked AS (
        SELECT * FROM json_to_recordset(${JSON.stringify(rows)}::json)
          AS given (position int, ${Prisma.raw(nameColumns)}))
      SELECT position FROM (${withAccounts(agency.id, 'asked')}) matched, LATERAL (
        SELECT FROM partner_authorization
        WHERE partner_id = ${this.agent.id} AND account_id = matched.account_id
          AND ${this.day}::date BETWEEN starts_on AND coalesce(ends_on, 'infinity') LIMIT 1
      ) leave`;
    return new Set(authorized.flatMap(({ position }) => names[position] ?? []));
  }
}

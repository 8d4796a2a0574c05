import type { IsoDate, Transmission } from '@fisc/db';
import { lastMomentOf, momentOf, type Ledger } from '@fisc/ledger';
import { loadSettings, programsOf, type AgencyProgram } from '../agencies/agency-programs.js';
import { isDueOn } from './schedule.js';

export type ExpectedStatus = 'CAME' | 'CAME_LATE' | 'DUE' | 'LATE';

/** One file that is due on one day. */
export interface ExpectedFile {
  readonly program: AgencyProgram;
  readonly dueAt: Date;
  readonly status: ExpectedStatus;
  /** The file that came. While none has, the last that was rejected or set aside, if any was. */
  readonly transmission: Transmission | null;
}

const minute = 60_000;

/** The files that are due on a day, the earliest first. A program's files fill its times in turn. */
export async function expectedFilesOn(ledger: Ledger, day: IsoDate): Promise<ExpectedFile[]> {
  const { db, agency, clock } = ledger;
  const held = await loadSettings(ledger);
  const taken = programsOf(held, day);
  const due = (held.settings.find('expectedFiles', '', day)?.files ?? [])
    .filter((expectation) => isDueOn(expectation, day))
    .sort((a, b) => a.dueBy.localeCompare(b.dueBy));
  const receivedAt = {
    gte: momentOf(day, agency.timeZone),
    lte: lastMomentOf(day, agency.timeZone),
  };
  const turns = new Map<string, number>();
  const expected: ExpectedFile[] = [];
  for (const { program: id, dueBy } of due) {
    const program = taken.find((each) => each.program.id === id);
    if (!program) continue;
    const turn = turns.get(id) ?? 0;
    turns.set(id, turn + 1);
    const ofDay = { program: id, receivedAt, isTest: false };
    const came = await db.transmission.findFirst({
      where: {
        ...ofDay,
        OR: [{ status: 'RECEIVED' }, { verdict: { in: ['ACCEPTED', 'ACCEPTED_WITH_ERRORS'] } }],
      },
      orderBy: [{ receivedAt: 'asc' }, { id: 'asc' }],
      skip: turn,
    });
    const transmission =
      came ??
      (await db.transmission.findFirst({
        where: { ...ofDay, OR: [{ status: 'SET_ASIDE' }, { verdict: 'REJECTED' }] },
        orderBy: { id: 'desc' },
      }));
    const dueAt = momentOf(`${day}T${dueBy}`, agency.timeZone);
    // The whole of the minute named is in time.
    const isLate = (came?.receivedAt ?? clock()).getTime() >= dueAt.getTime() + minute;
    const status = came ? (isLate ? 'CAME_LATE' : 'CAME') : isLate ? 'LATE' : 'DUE';
    expected.push({ program, dueAt, status, transmission });
  }
  return expected;
}

import { fromDateColumn, type AgencyDb, type IsoDate, type LocalityExportKind } from '@fisc/db';
import { addDays, dateAt, momentOf, Settings } from '@fisc/ledger';

/** The guide gives its times in this zone, whatever the agency's. */
const zone = 'America/Chicago';

/** The guide's, which hold until the agency sets its own. */
const usualTimes = { returnsTime: '16:00', paymentsTime: '16:35' };

const kinds: readonly LocalityExportKind[] = ['RETURNS', 'PAYMENTS', 'DEBITS'];

/** One day's exports of one kind. They hold what was posted before their time. */
export interface ExportSlot {
  readonly kind: LocalityExportKind;
  readonly day: IsoDate;
  readonly time: Date;
}

function slotOf(settings: Settings, kind: LocalityExportKind, day: IsoDate): ExportSlot {
  const { returnsTime, paymentsTime } = settings.find('localityExportTimes', '', day) ?? usualTimes;
  const time = kind === 'RETURNS' ? returnsTime : paymentsTime;
  return { kind, day, time: momentOf(`${day}T${time}`, zone) };
}

function nextWeekday(day: IsoDate, step: 1 | -1 = 1): IsoDate {
  const next = addDays(day, step);
  return new Date(next).getUTCDay() % 6 === 0 ? nextWeekday(next, step) : next;
}

/** The first day of all is the last weekday whose returns are due, so that it gets all three. */
function firstDay(settings: Settings, now: Date): IsoDate {
  const day = nextWeekday(addDays(dateAt(now, zone), 1), -1);
  return slotOf(settings, 'RETURNS', day).time <= now ? day : nextWeekday(day, -1);
}

/** For each kind, the first slot that is not yet written, whether it is due or not. */
export async function nextSlots(db: AgencyDb, now: Date): Promise<ExportSlot[]> {
  const settings = await Settings.load(db);
  const runs = await db.localityExportRun.groupBy({ by: ['kind'], _max: { day: true } });
  const lastDays = new Map(runs.map(({ kind, _max }) => [kind, fromDateColumn(_max.day)]));
  // Days are written in order, so a kind that has none lags only the very first returns.
  const start = lastDays.get('RETURNS') ?? firstDay(settings, now);
  return kinds.map((kind) => {
    const last = lastDays.get(kind);
    return slotOf(settings, kind, last ? nextWeekday(last) : start);
  });
}

/** The slots whose time has come, of the earliest day that has any. */
export async function dueSlots(db: AgencyDb, now: Date): Promise<ExportSlot[]> {
  const due = (await nextSlots(db, now)).filter(({ time }) => time <= now);
  const [day] = due.map((slot) => slot.day).sort();
  return due.filter((slot) => slot.day === day);
}

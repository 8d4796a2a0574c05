import type { Values } from '../values.js';
import type { Cover } from './cover.js';
import type { Covered } from './reports.js';

function checkWithout(values: Values, { code, tfs, idle, total, dollars, gallons }: Cover): void {
  if (total && (dollars || gallons)) {
    const message =
      'The report is not zero, but has no schedule. Add the loads behind this figure.';
    values.flag('not-zero', total, dollars ? 2 : 4, message);
  } else if (!idle && code === 'CCR') {
    const message = 'The report has no schedule. Add its loads, or a REF BE 1 for no activity.';
    values.flag('no-schedules', tfs, 0, message);
  } else if (!idle) {
    const message = 'The report has no schedule, so it is taken as a month with no activity.';
    values.flag('taken-as-idle', tfs, 0, message);
  }
}

function checkWith(values: Values, cover: Cover): void {
  const { code, tfs, idle, date, total, endingInventory } = cover;
  const lacks = (what: string): string => `A report with activity needs ${what}. Add it.`;
  if (idle) {
    const message =
      'The report is marked as having no activity, but has schedules. Remove this REF.';
    return values.flag('not-idle', idle, 1, message);
  }
  if (code === 'TOR' && endingInventory === null)
    values.flag('ending-inventory', tfs, 0, lacks('an ending inventory (FGS EI)'));
  if (code !== 'CCR' && !date)
    values.flag('report-incomplete', tfs, 0, lacks(`its date (DTM ${code === 'TOR' ? 184 : 194})`));
  if (code !== 'TOR' && !total)
    values.flag(
      'report-incomplete',
      tfs,
      0,
      lacks(`its total (TIA ${code === 'SDR' ? 5003 : 5004})`),
    );
}

/** A report has either schedules and the figures that go with them, or neither. */
export function checkActivity(values: Values, { cover, reports }: Covered): void {
  if (reports.some(({ hasSchedules }) => hasSchedules)) checkWith(values, cover);
  else checkWithout(values, cover);
}

import type { x12 } from '@fisc/formats';
import { magnitude } from '../../tax-813/index.js';
import { showGallons, type Values } from '../values.js';
import type { OpenReport } from './open-report.js';
import type { Covered } from './reports.js';

/** The guide's tolerances, in hundredths of a gallon. */
const tolerances = {
  'net-total': 1000_00n,
  'carried-total': 1000_00n,
  'taxed-total': 100_00n,
  'taxed-unsure': 100_00n,
};

const taxCollected = '5';

interface Comparison {
  readonly rule: keyof typeof tolerances;
  readonly tia: x12.Segment;
  /** What it should be, and what else it may be. */
  readonly sums: readonly [bigint, ...bigint[]];
  /** What the sum is of, for a sentence. */
  readonly of: string;
}

export function sumOf<Each>(list: readonly Each[], amountOf: (each: Each) => bigint): bigint {
  return list.reduce((sum, each) => sum + amountOf(each), 0n);
}

function compare(values: Values, { rule, tia, sums, of }: Comparison): void {
  const stated = tia.hundredths(4);
  if (stated === null) return;
  const nearest = sums.reduce((a, b) => (magnitude(stated - b) < magnitude(stated - a) ? b : a));
  const gap = magnitude(stated - nearest);
  const isWithin = gap <= tolerances[rule];
  if (gap === 0n || (isWithin && rule === 'taxed-unsure')) return;
  const allowed = `the ${showGallons(tolerances[rule])} allowed`;
  const advice = isWithin
    ? `It is within ${allowed}.`
    : `That is more than ${allowed}. Correct the total, or the loads.`;
  const fault = `differs by ${showGallons(gap)} gallons from ${of}: ${showGallons(nearest)}. ${advice}`;
  values.refuse(isWithin ? 'total-near' : rule, tia, 4, fault);
}

function compareTaxed(values: Values, tia: x12.Segment, reports: readonly OpenReport[]): void {
  const rowsOf = ({ form }: OpenReport): readonly { schedule: string; effect: string }[] =>
    values.agency.settings.taxedSchedules.filter((row) => row.form === form);
  const grossOf = (report: OpenReport, schedule: string): bigint =>
    report.grossBySchedule.get(schedule) ?? 0n;
  if (reports.some((report) => rowsOf(report).length === 0)) {
    const sum = sumOf(reports, (report) => grossOf(report, taxCollected));
    const of = `the gross gallons of schedule ${taxCollected}`;
    return compare(values, { rule: 'taxed-unsure', tia, sums: [sum], of });
  }
  const sum = sumOf(reports, (report) =>
    sumOf(
      rowsOf(report),
      (row) => grossOf(report, row.schedule) * (row.effect === 'adds' ? 1n : -1n),
    ),
  );
  const of = 'the gross gallons of the taxed schedules';
  compare(values, { rule: 'taxed-total', tia, sums: [sum], of });
}

/** The guide does not say whether diversions and schedule 8K count, so either way passes. */
function netSums(reports: readonly OpenReport[], more = 0n): [bigint, bigint] {
  const moved = more + sumOf(reports, ({ net }) => net.moved);
  return [moved, moved + sumOf(reports, ({ net }) => net.restated)];
}

/** The three check numbers of a filing. */
export function checkControlTotals(
  values: Values,
  netTotal: x12.Segment | undefined,
  covered: readonly Covered[],
): void {
  for (const { cover, reports } of covered) {
    const { code, total: tia } = cover;
    if (!tia || !reports.some(({ hasLoads }) => hasLoads)) continue;
    const of = 'the net gallons of its schedules';
    if (code === 'SDR') compareTaxed(values, tia, reports);
    else compare(values, { rule: 'carried-total', tia, sums: netSums(reports), of });
  }
  if (!netTotal) return;
  const onCovers = sumOf(
    covered,
    ({ cover }) => (cover.code === 'CCR' ? cover.gallons : cover.endingInventory) ?? 0n,
  );
  compare(values, {
    rule: 'net-total',
    tia: netTotal,
    sums: netSums(
      covered.flatMap(({ reports }) => reports),
      onCovers,
    ),
    of: 'the net gallons of the schedules, with any ending inventory and total carried',
  });
}

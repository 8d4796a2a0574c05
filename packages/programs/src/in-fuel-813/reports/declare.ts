import { centsLimit, formatMoney } from '@fisc/formats';
import type { DeclaredReturn, ReturnFact, ReturnLine } from '../../items.js';
import { magnitude } from '../../tax-813/index.js';
import type { Heading } from '../heading.js';
import type { Values } from '../values.js';
import { sumOf } from './control-totals.js';
import type { Cover } from './cover.js';
import type { OpenReport } from './open-report.js';
import type { Covered } from './reports.js';

/** The guide lets the total due be in whole dollars. */
const roundingAllowed = 99n;

/** Null where no rate bears on any of its loads. */
function taxAtRates({ fuel, credits }: OpenReport): bigint | null {
  const { taxDue, lines } = fuel.close({ filing: 'original' }).declared;
  return lines.some(({ unit }) => unit === undefined) ? taxDue - credits : null;
}

/** The tax that each form takes from the declared total. Null for one that the rates price. */
function shareTotal(values: Values, { cover, reports }: Covered): (bigint | null)[] {
  const { total, dollars } = cover;
  const charges = sumOf(reports, ({ charges: { interest, penalty } }) => interest + penalty);
  const declared = (dollars ?? 0n) - charges;
  const rated = reports.map(taxAtRates);
  const computed = sumOf(rated, (tax) => tax ?? 0n);
  const unrated = rated.filter((tax) => tax === null).length;
  if (total && !values.set.isRejected) {
    if (unrated === 0 && magnitude(computed - declared) > roundingAllowed) {
      const message = `The report declares tax of $${formatMoney(declared)}, but the agency's rates give $${formatMoney(computed)}, which is filed. Check the loads and credits.`;
      values.flag('tax-differs', total, 2, message);
    } else if (unrated > 1 && declared !== 0n) {
      const message =
        'This total covers gasoline and special fuel, and is all filed on the MF-360. To divide it, send an SDR for each.';
      values.flag('shared-total', total, 2, message);
    }
  }
  const taker = rated.indexOf(null);
  return rated.map((tax, at) => (tax !== null ? null : at === taker ? declared - computed : 0n));
}

function coverLines(
  { code, dollars, gallons, inventories }: Cover,
  isShared: boolean,
): ReturnLine[] {
  if (code === 'TOR') return [...inventories];
  const [number, name] =
    code === 'CCR' ? ['5004', 'Net gallons carried'] : ['5003', 'Taxed gallons'];
  const scope = isShared ? ' for both forms' : '';
  const lines = [
    { number, label: `${name}, as declared${scope}`, amount: gallons, unit: 'gallons' },
    { number, label: `Total due, as declared${scope}`, amount: dollars },
  ];
  return lines.flatMap(({ amount, ...line }) => (amount === null ? [] : { ...line, amount }));
}

function factsOf({ code, date }: Cover, report: OpenReport): ReturnFact[] {
  const [year, month, day] = (code === 'TOR' && date?.date(2)?.split('-')) || [];
  return [
    ...(day ? [{ label: 'Inventory date', value: `${month}/${day}/${year}` }] : []),
    ...(report.hasSchedules ? [] : [{ label: 'Activity', value: 'None' }]),
  ];
}

/** Closes the forms of one cover, and gives the return of each. */
export function declare(
  values: Values,
  covered: Covered,
  heading: Heading,
): { report: OpenReport; declared: DeclaredReturn }[] {
  const { cover, reports } = covered;
  const bearsTax = cover.code === 'SDR';
  const shares = bearsTax ? shareTotal(values, covered) : [];
  return reports.map((report, index) => {
    const { declared, part } = report.fuel.close({
      filing: heading.filing,
      lines: [...report.summaryLines(), ...coverLines(cover, reports.length > 1)],
      facts: [...heading.facts, ...factsOf(cover, report)],
      adjustment: -report.credits,
      statedTax: shares[index],
    });
    if (magnitude(declared.taxDue) > centsLimit) {
      const message = 'The tax comes to a trillion dollars or more. Check the gallons and amounts.';
      values.flag('dollars', cover.tfs, 0, message);
    }
    values.set.addPart(part);
    return { report, declared: { ...declared, declaresNoTax: !bearsTax } };
  });
}

import { formatMoney, listOf, quote, type Finding } from '@fisc/formats';
import { feeTaxTypes } from '../codes.js';
import type { FiledLine, Filing } from '../filing.js';
import { broken } from './book.js';

function* ownRules(line: FiledLine): Generator<Finding> {
  const { cells, taxType, rateType, gross, deductions, units, policeJurisdiction } = line;
  const taxTypes = feeTaxTypes[rateType];
  if (taxTypes && !taxTypes.includes(taxType)) {
    const message = `${rateType} goes only with the tax type ${listOf(taxTypes)}. Correct one of the two.`;
    yield broken('fee-tax-type', cells.problem('rateType', message));
  }
  if (rateType === 'WDFEE' && policeJurisdiction === 'Y')
    yield broken(
      'fee-pj',
      cells.problem('policeJurisdiction', 'WDFEE has no police jurisdiction rate. Write N.'),
    );
  if (deductions > gross) {
    const message = `Deductions of ${formatMoney(deductions)} are more than the gross amount of ${formatMoney(gross)}. Correct one of them.`;
    yield broken('deductions', cells.problem('deductions', message));
  }
  if (!taxTypes && units > 0) {
    const message = `${rateType} is a percentage, so this number is not used. Write 0, or report it with WDFEE or RMFEE.`;
    yield broken('units', cells.problem('units', message));
  }
}

/** The first thing that the agency's tables have against a line. */
function tableRule(line: FiledLine, { tables, periodEnd }: Filing): Finding | undefined {
  const { cells, listed, locality, taxType, rateType, policeJurisdiction } = line;
  if (tables.hasLocalities && !listed) {
    const message = `No city or county has the code ${quote(locality)} in this period. Check it against the agency's list.`;
    return broken('locality', cells.problem('locality', message));
  }
  if (listed?.kind === 'county' && policeJurisdiction === 'Y') {
    const message = `${locality} is a county, and only a city has a police jurisdiction. Write N.`;
    return broken('county-pj', cells.problem('policeJurisdiction', message));
  }
  if (line.isSelfAdministered && !line.jurisdictionAccount) {
    const message = `Locality ${locality} administers its own taxes. Give the account number that it assigned.`;
    return broken('jurisdiction-account', cells.problem('jurisdictionAccount', message));
  }
  // A line that is to be exported must have its amounts, even while no other rate is set.
  const needsRate = tables.hasRates || (listed !== undefined && line.isSelfAdministered);
  if (!needsRate || line.rate !== undefined) return undefined;
  const isPjOnly = tables.rate(line, periodEnd) !== undefined;
  const message = `Locality ${quote(locality)} has no ${isPjOnly ? 'police jurisdiction ' : ''}rate for ${taxType} ${rateType} in this period. Correct the line, or ask the agency to add the rate.`;
  return broken('rate', cells.problem(isPjOnly ? 'policeJurisdiction' : 'rateType', message));
}

export function* lineRules(filing: Filing): Generator<Finding> {
  const seen = new Set<string>();
  for (const line of filing.lines) {
    const own = [...ownRules(line)];
    yield* own;
    const objection = own.some(({ severity }) => severity === 'error')
      ? undefined
      : tableRule(line, filing);
    if (objection) yield objection;
    const key = [line.locality, line.taxType, line.rateType, line.policeJurisdiction].join(' ');
    if (seen.has(key)) {
      const message =
        'An earlier line has the same locality, tax type, rate type and PJ. Both are taxed: remove one if it is a repeat.';
      yield broken('repeated-line', line.cells.problem('locality', message));
    }
    seen.add(key);
  }
}
